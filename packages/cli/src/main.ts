import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { LIBRARIES } from './libraries';
import { printError } from './terminal';
import { reasonOf, UserError } from './user-error';
import { VERSION } from './version';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
const cwdOption = (): Option => new Option('-C, --cwd <dir>', "the project's folder").default('.');

function toCount(text: string): number {
  if (!/^\d+$/.test(text))
    throw new InvalidArgumentError('Give a number of files, such as 0 or 40.');
  return Number(text);
}

const TARGETS = `  --to local   a small module in your own project, in place of the library
  --to native  the /native entries of the shims
  --to plain   built-in errors, wherever they give the same message`;
const CHECKS = `--check fails if:
  a covered library is not swapped
  a shim stands in for a version that it does not cover
  a vendored tarball is missing
  a package that can be published depends on a vendored shim
  a project inside this one has a library to swap, or can't be read`;
const COMMANDS = ['scan', 'swap', 'unswap', 'migrate', 'status'];

// As with git, `-C <dir>` may also stand before the command.
if (/^(?:-C|--cwd)$/.test(process.argv[2] ?? '') && COMMANDS.includes(process.argv[4] ?? ''))
  process.argv.splice(2, 0, ...process.argv.splice(4, 1));
// To scan a folder named status, this must be the only reading that makes sense.
const hasScanFlag = process.argv.some((arg) => /^--(?:check|skip-dev|skip-nested)$/.test(arg));
const isOnlyProject = existsSync('status/package.json') && !existsSync('package.json');
const hasStatusFlag = process.argv.some((arg) => /^(?:--max|-C|--cwd)/.test(arg));
if (
  process.argv[2] === 'status' &&
  existsSync('status') &&
  (hasScanFlag || (isOnlyProject && !hasStatusFlag))
)
  process.argv.splice(2, 0, 'scan');
// `causeway api` scans that folder. A word that names none is a mistyped command.
const [, , first = ''] = process.argv;
const isMistyped = /^[a-z]+$/i.test(first) && !existsSync(first);

// After `--`, all from the first flag on is for the package manager.
const dashes = process.argv.indexOf('--');
const installs = ['swap', 'unswap'].includes(first);
const firstFlag = process.argv.findIndex(
  (arg, at) => installs && dashes > 0 && at > dashes && arg.startsWith('-'),
);
const flags = firstFlag < 0 ? [] : process.argv.splice(firstFlag);

// Each command is loaded when it runs, so that `scan` doesn't wait for the codemod's parser.
const program = new Command('causeway')
  .description('Gets a project off verror and other legacy error libraries.')
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError('Run "causeway --help" for the commands and their options.')
  .addHelpText(
    'after',
    examples(
      'causeway                              list the legacy libraries in the tree',
      'causeway swap                         replace them with exact shims',
      'causeway migrate --to native --write  move the code to a standard cause',
      'causeway migrate --to local --write   take the code off verror',
      'causeway status                       see how far the code has come',
    ),
  );

program
  .command('scan', { isDefault: !isMistyped })
  .description('list the legacy libraries that are installed or locked; it only reads')
  .argument('[dir]', "the project's folder", '.')
  .option('--json', 'print JSON')
  .option('--check', 'exit with 1 while there is something to mend, as listed below')
  .option('--skip-dev', 'leave out the libraries that are for development only')
  .option('--skip-nested', 'do not look for other projects inside this one')
  .addOption(cwdOption())
  .addHelpText('after', `\n${CHECKS}`)
  .addHelpText('after', examples('causeway scan ../api', 'causeway scan --check'))
  .action(async (folder, options) =>
    (await import('./scan/scan')).scan(resolve(options.cwd, folder), options),
  );

program
  .command('swap')
  .description('put the shims in, or update them, for direct and transitive uses')
  .argument('[library...]', 'the libraries to swap (default: all that are covered)')
  .option('--dry-run', 'show the diff and change nothing')
  .option('--from-registry', 'write npm: aliases, and no tarballs under vendor/causeway')
  .option('--private', 'set "private": true in the root package, which you never publish')
  .addOption(cwdOption())
  .addHelpText(
    'after',
    examples(
      'causeway swap --dry-run',
      'causeway swap verror errr',
      'causeway swap -- --legacy-peer-deps    pass a flag on to the install',
    ),
  )
  .action(async (names, options) =>
    (await import('./swap/swap')).swap(names, { ...options, flags }),
  );

program
  .command('unswap')
  .description('bring the originals back, and install')
  .option('--dry-run', 'show the diff and change nothing')
  .option('--force', 'go on although code imports an entry that only a shim has')
  .addOption(cwdOption())
  .addHelpText('after', examples('causeway unswap --dry-run'))
  .action(async (options) => (await import('./swap/unswap')).unswap({ ...options, flags }));

program
  .command('migrate')
  .description('rewrite code from the legacy libraries to a standard cause')
  .argument('[paths...]', 'files and folders (default: the current folder)')
  .addOption(
    new Option('--to <target>', 'where the code goes').choices(['local', 'native', 'plain']),
  )
  .addOption(
    new Option(
      '--from <library>',
      'migrate only this library (with local, the default is verror)',
    ).choices(LIBRARIES.map(({ name }) => name)),
  )
  .option('--local <file>', 'where the class goes; with plain, it takes what has no plain form')
  .option('--short-messages', "with local or plain: leave the cause's text out of each message")
  .option(
    '--readers-only',
    'make each cause() and errors() accept both kinds of error, and no more',
  )
  .option('--write', 'apply the diff')
  .addOption(
    new Option('--check', 'exit with 1 while there is something to convert').conflicts('write'),
  )
  .option('--json', 'print JSON')
  .addOption(cwdOption())
  .addHelpText('after', `\nTargets:\n${TARGETS}`)
  .addHelpText(
    'after',
    examples(
      'causeway migrate --to local --write',
      'causeway migrate --to native --readers-only --write',
      'causeway migrate src/billing --to native --write',
      'causeway migrate --from zerr --to local --write',
      'causeway migrate --to plain --local src/errors.ts --write',
    ),
  )
  .action(async (paths, options) => {
    if (!options.to)
      throw new UserError(`migrate needs --to, with one of these targets:\n${TARGETS}`);
    await (await import('./migrate/migrate')).migrate(paths, options);
  });

program
  .command('status')
  .description('show how far the code has migrated, and the next step; it only reads')
  .argument('[paths...]', 'files and folders (default: the current folder)')
  .option('--json', 'print JSON, with a row for each file')
  .option('--max <n>', 'exit with 1 if more than n files import a legacy API', toCount)
  .addOption(cwdOption())
  .addHelpText(
    'after',
    examples('causeway status --max 40', 'causeway scan status    scan a folder of that name'),
  )
  .action(async (paths, options) => (await import('./status/status')).status(paths, options));

// A reader such as `head` may close the pipe early, which must not stop a half-done swap.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof UserError || (error instanceof Error && 'syscall' in error)) {
    printError(error instanceof UserError ? error.message : reasonOf(error));
    process.exitCode = error instanceof UserError ? error.exitCode : 2;
  } else {
    throw error;
  }
}
