// Scratch projects outside the checkout, for tests of what users install.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, inject } from 'vitest';
import { LIBRARIES as KNOWN_TO_CLI } from '../../packages/cli/src/libraries';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const LIBRARIES = KNOWN_TO_CLI.map(({ name }) => name);

export type Files = Record<string, string | Buffer | object>;

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'causeway-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files. Its path has a space in it, as some users' do. */
export function createProject(files: Files = {}): string {
  const folder = mkdtempSync(join(scratch, 'my project '));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isText ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** The environment of a user's shell, without what `npm test` and vitest add to it. */
function userEnvironment(): NodeJS.ProcessEnv {
  const isOurs =
    /^(?:npm_(?!config_registry)|NODE_ENV$|NODE_PATH$|INIT_CWD$|VITEST|(?:FORCE|NO)_COLOR$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs.test(name));
  const quiet = {
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
  return { ...Object.fromEntries(inherited), ...quiet, npm_config_prefer_offline: 'true' };
}

export function tryRun(cwd: string, command: string[], options: SpawnSyncOptions = {}): Result {
  const [program = '', ...args] = command;
  const env = { ...userEnvironment(), ...options.env };
  const result = spawnSync(program, args, {
    maxBuffer: 2 ** 30,
    ...options,
    cwd,
    env,
    encoding: 'utf8',
  });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

/** The output of a command that must succeed. */
export function run(cwd: string, command: string[], options?: SpawnSyncOptions): string {
  const { status, stdout, stderr } = tryRun(cwd, command, options);
  if (status !== 0)
    throw new Error(`${command.join(' ')} exited with ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** The path of each workspace's tarball, by package name. */
export function packed(): Record<string, string> {
  return inject('tarballs');
}

/** A project with every packed shim installed under its original's name, and with core. */
export function projectWithShims(files: Files = {}, tarballs = packed()): string {
  const dependencies = Object.fromEntries([
    ...LIBRARIES.map((name) => [name, `file:${tarballs[`${name}-compat`]}`]),
    ['@causeway/core', `file:${tarballs['@causeway/core']}`],
  ]);
  const project = createProject({ 'package.json': { dependencies }, ...files });
  run(project, ['npm', 'install', '--offline']);
  return project;
}

/** A project with the originals, as the repository has them installed. `error/typed` and its likes are version 7's. */
export function projectWithOriginals(files: Files = {}): string {
  const project = createProject({ 'package.json': {}, ...files });
  const copy = (from: string, to = from): void =>
    cpSync(join(REPOSITORY, 'node_modules', from), join(project, 'node_modules', to), {
      recursive: true,
    });
  const needed = ['assert-plus', 'core-util-is', 'extsprintf', 'string-template', 'tily', 'tslib'];
  for (const name of [...LIBRARIES, ...needed]) copy(name);
  for (const path of ['typed', 'wrapped', 'io', 'option', 'validation']) {
    copy(`error-7/${path}.js`, `error/${path}.js`);
  }
  return project;
}

/** Node's flags for running vasync's own tests. The file that they load says why. */
export const TIMERS_LAST = ['--require', join(REPOSITORY, 'test/kit/timers-last.cjs')];

/** The command for today's TypeScript, or for an older one from test/compilers. */
export function tsc(version?: string): string[] {
  const folder = version
    ? `test/compilers/node_modules/typescript-${version}`
    : 'node_modules/typescript';
  return ['node', join(REPOSITORY, folder, 'bin/tsc')];
}
