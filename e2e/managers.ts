import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { createProject, run } from '../test/kit/project';
import { BUN, environmentWith, REGISTRY, tool } from './tools';

const npm = { bin: 'npm', install: ['install'], frozen: ['ci'] };
const berry = {
  bin: 'yarn',
  command: ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')],
  install: ['install', '--no-immutable'],
  frozen: ['install', '--immutable'],
};

export const MANAGERS = {
  npm,
  'npm 10': { ...npm, command: ['node', tool('npm/bin/npm-cli.js')] },
  pnpm: {
    bin: 'pnpm',
    command: ['node', tool('pnpm/bin/pnpm.cjs')],
    install: ['install', '--no-frozen-lockfile'],
    frozen: ['install', '--frozen-lockfile'],
  },
  'Yarn 1': {
    bin: 'yarn',
    command: ['node', tool('yarn/bin/yarn.js')],
    install: ['install'],
    frozen: ['install', '--frozen-lockfile'],
    files: (registry) => ({
      '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n`,
    }),
  },
  'Yarn 4': { ...berry, files: () => ({ '.yarnrc.yml': 'nodeLinker: node-modules\n' }) },
  "Yarn 4, Plug'n'Play": { ...berry, node: ['yarn', 'node'] },
  Bun: {
    bin: 'bun',
    command: [BUN],
    install: ['install'],
    frozen: ['install', '--frozen-lockfile'],
  },
};

// Prints what each chain of packages resolves, as Node itself sees it.
const PROBE = `
  const { createRequire } = require('module');
  console.log(JSON.stringify(JSON.parse(process.argv[2]).map(([folder, ...names]) => {
    let file = require('path').resolve(folder, 'package.json');
    for (const name of names) file = createRequire(file).resolve(name + '/package.json');
    const { name, version } = require(file);
    return name.endsWith('-compat') ? name : name + '@' + version;
  })));`;

/** An installed project, and ways to work in it with its package manager. */
export function installProject(title, files, registry = REGISTRY) {
  const manager = MANAGERS[title];
  const env = environmentWith(manager.bin, manager.command, registry);
  const folder = createProject({ 'probe.cjs': PROBE, ...manager.files?.(registry), ...files });
  const manage = (args, cwd = folder) => run(cwd, [manager.bin, ...args], { env });
  manage(manager.install);

  return {
    folder,
    env,
    manage,
    resolve: (chains, cwd = folder) =>
      JSON.parse(
        run(cwd, [...(manager.node ?? ['node']), 'probe.cjs', JSON.stringify(chains)], { env }),
      ),
    /** What a teammate gets: the committed files in another folder, and a frozen install. */
    cloneAndInstall() {
      const clone = createProject();
      const isCommitted = (path) => !/^(?:node_modules|\.yarn|\.pnp\..*)$/.test(basename(path));
      cpSync(folder, clone, { recursive: true, filter: isCommitted });
      manage(manager.frozen, clone);
      return clone;
    },
  };
}
