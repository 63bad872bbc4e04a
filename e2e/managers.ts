import { cpSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { BIN, snapshot } from '../packages/cli/test/causeway';
import { createProject, run } from '../test/kit/project';
import { BUN, environmentWith, REGISTRY, tool } from './tools';

const NODE_24 = tool('node-24/bin/node');

const npm = {
  bin: 'npm',
  keepsLocked: true,
  install: ['install'],
  frozen: ['ci'],
  forMacOs: ['--os=darwin', '--ignore-scripts'],
  add: ['install'],
  update: ['update'],
  pack: ['pack'],
};
const pnpm = {
  ...npm,
  bin: 'pnpm',
  keepsLocked: false,
  install: ['install', '--no-frozen-lockfile'],
  frozen: ['install', '--frozen-lockfile'],
  add: ['add'],
  update: ['update', '--recursive'],
};
const berry = {
  ...pnpm,
  bin: 'yarn',
  command: ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')],
  install: ['install', '--no-immutable'],
  frozen: ['install', '--immutable'],
  update: ['up', 'verror'],
};
const bun = { ...pnpm, bin: 'bun', install: ['install'], update: ['update'], pack: ['pm', 'pack'] };

export const MANAGERS = {
  'npm 10': { ...npm, command: ['node', tool('npm/bin/npm-cli.js')] },
  npm: { ...npm, command: ['node', tool('npm-11/bin/npm-cli.js')] },
  'npm 12': { ...npm, command: [NODE_24, tool('npm-12/bin/npm-cli.js')] },
  'pnpm 9': { ...pnpm, command: ['node', tool('pnpm-9/bin/pnpm.cjs')] },
  pnpm: { ...pnpm, command: ['node', tool('pnpm/bin/pnpm.cjs')] },
  'pnpm 11': { ...pnpm, command: [NODE_24, tool('pnpm-11/bin/pnpm.mjs')] },
  'pnpm 12': { ...pnpm, command: [tool('pnpm-12/pnpm')] },
  'Yarn 1': {
    ...pnpm,
    bin: 'yarn',
    command: ['node', tool('yarn/bin/yarn.js')],
    install: ['install'],
    update: ['upgrade'],
    files: (registry) => ({
      '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n`,
    }),
  },
  'Yarn 4': { ...berry, files: () => ({ '.yarnrc.yml': 'nodeLinker: node-modules\n' }) },
  "Yarn 4, Plug'n'Play": { ...berry, node: ['yarn', 'node'] },
  'Bun 1.2': { ...bun, command: [tool('bun-1.2/bin/bun')] },
  'Bun 1.3': { ...bun, keepsLocked: true, command: [tool('bun-1.3/bin/bun')] },
  Bun: { ...bun, command: [BUN] },
};

/** One of each kind, for the tests that don't depend on a manager's version. */
export const KINDS = ['npm', 'npm 10', 'pnpm', 'Yarn 1', 'Yarn 4', "Yarn 4, Plug'n'Play", 'Bun'];

// Prints what each chain of packages resolves, as Node itself sees it.
const PROBE = `
  const { createRequire } = require('module');
  console.log(JSON.stringify(JSON.parse(process.argv[2]).map(([folder, ...names]) => {
    let file = require('path').resolve(folder, 'package.json');
    for (const name of names) file = createRequire(file).resolve(name + '/package.json');
    const { name, version } = require(file).publishedAs ?? require(file);
    return name.endsWith('-compat') ? name : name + '@' + version;
  })));`;

export function committed(folder) {
  return Object.fromEntries(
    Object.entries(snapshot(folder)).filter(([file]) => !/^\.pnp|^probe/.test(file)),
  );
}

/** An installed project, and ways to work in it with its package manager. */
export function installProject(
  title,
  files,
  { registry = REGISTRY, flags = [], isFrozen = false } = {},
) {
  const manager = MANAGERS[title];
  const env = environmentWith(manager.bin, manager.command, registry);
  const folder = createProject({ 'probe.cjs': PROBE, ...manager.files?.(registry), ...files });
  const manage = (args, cwd = '.') => run(resolve(folder, cwd), [manager.bin, ...args], { env });
  manage([...(isFrozen ? manager.frozen : manager.install), ...flags]);

  /** What a teammate gets: the committed files in another folder. */
  function clone() {
    const copy = createProject();
    const isCommitted = (path) => !/^(?:node_modules|\.yarn|\.pnp\..*)$/.test(basename(path));
    cpSync(folder, copy, { recursive: true, filter: isCommitted });
    return copy;
  }

  return {
    folder,
    env,
    manager,
    manage,
    clone,
    causeway: (...args) => run(folder, [process.execPath, BIN, ...args], { env }),
    shell: (script, input) => run(folder, ['sh', '-c', script], { input }),
    resolve: (chains, cwd = folder) =>
      JSON.parse(
        run(cwd, [...(manager.node ?? ['node']), 'probe.cjs', JSON.stringify(chains)], { env }),
      ),
    cloneAndInstall(more = []) {
      const copy = clone();
      manage([...manager.frozen, ...more], copy);
      return copy;
    },
  };
}
