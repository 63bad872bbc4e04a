// How far `causeway migrate --to plain` takes real projects. It changes no file.
//   node bench/codemod.js <folder>=<file for --local> ...
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaSync } from 'execa';

const BIN = fileURLToPath(new URL('../packages/cli/bin/causeway.js', import.meta.url));
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const COLUMNS = ['Sites', 'Plain', 'Held', 'Off with `--local`', 'Removable', 'Seconds', 'MB'];

/** @param {...unknown} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/**
 * @param {string} cwd
 * @param {string[]} flags
 */
function migrate(cwd, ...flags) {
  const args = ['--import', PRINT_PEAK, BIN, 'migrate', '--to', 'plain', '--json', ...flags];
  const { stdout, stderr, durationMs } = execaSync(process.execPath, args, { cwd });
  /** @type {import('../packages/cli/src/migrate/report/result').Result} */
  const result = JSON.parse(stdout);
  const megabytes = Number(stderr.split('\n').at(-1)) / 1024;
  return { ...result, seconds: durationMs / 1000, megabytes };
}

const projects = process.argv.slice(2).map((given) => given.split('='));
if (projects.length === 0 || projects.some((parts) => parts.length !== 2)) {
  console.error('Name each project as <folder>=<file for --local>, such as ../app=src/errors.ts.');
  process.exit(2);
}

printRow('Project', ...COLUMNS);
printRow('---', ...COLUMNS.map(() => '--:'));
const all = { sites: 0, plain: 0, held: 0, off: 0, removable: 0 };
for (const [folder = '', file = ''] of projects) {
  const { sites, held } = migrate(folder);
  const local = migrate(folder, '--local', file);
  const off = local.sites.plain + local.sites.local;
  const isRemovable = local.notes.some((note) => note.startsWith('No file imports verror'));
  const cost = [local.seconds.toFixed(0), local.megabytes.toFixed(0)];
  printRow(
    basename(resolve(folder)),
    sites.total,
    sites.plain,
    held,
    off,
    isRemovable ? 'yes' : 'no',
    ...cost,
  );
  all.sites += sites.total;
  all.plain += sites.plain;
  all.held += held;
  all.off += off;
  all.removable += Number(isRemovable);
}
printRow('All', ...Object.values(all), '', '');

const percent = (/** @type {number} */ part, /** @type {number} */ whole) =>
  `${((100 * part) / whole).toFixed(1)}%`;
console.log(
  `\nPlain: ${percent(all.plain, all.sites)} of all sites, and ${percent(all.plain, all.sites - all.held)} of those not held.`,
);
console.log(`Off verror with --local: ${percent(all.off, all.sites)}.`);
