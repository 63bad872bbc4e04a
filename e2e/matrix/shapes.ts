// The kinds of project. Each has files, and chains of packages with what they must resolve after a swap.
import { run, writeFiles } from '../../test/kit/project';
import { MANAGERS } from '../managers';

const SHIM = 'verror-compat';

export const STORE = 'node_modules/.store';

const app = (manifest, files = {}) => ({
  'package.json': { name: 'app', version: '1.0.0', private: true, ...manifest },
  ...files,
});
const library = (manifest) => ({ name: 'lib', version: '1.0.0', files: ['index.js'], ...manifest });

function monorepo(bin, settings = '') {
  return {
    'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
    'packages/lib/package.json': library({ dependencies: { verror: '^1.10.0', vasync: '2.2.1' } }),
    'packages/lib/index.js': "module.exports = require('verror');",
    ...(bin === 'pnpm' && { 'pnpm-workspace.yaml': `packages:\n  - packages/*\n${settings}` }),
  };
}

const IN_MONOREPO = { 'packages/lib verror': SHIM, 'packages/lib vasync verror': SHIM };

/** An app that has verror through vasync. */
function withVasync(manifest, prepare) {
  return {
    files: () => app({ ...manifest, dependencies: { vasync: '2.2.1', ...manifest.dependencies } }),
    prepare,
    chains: { '. vasync verror': SHIM },
  };
}

const withLine = (file, line) =>
  withVasync({}, ({ shell }) => shell(`cat >> ${file}`, `${line}\n`));

/** `swap` runs with this manager, and not with the one that installed the project. */
const swappedWith = (swapWith, manifest = {}) => ({ ...withVasync(manifest), swapWith });

/** @sap/xsenv ships a shrinkwrap. Some mirrors of the registry don't say so, so the lockfile is told. */
function withShrinkwrapped(resolved) {
  function prepare({ folder, shell }) {
    const lockfile = JSON.parse(shell('cat package-lock.json'));
    lockfile.packages['node_modules/@sap/xsenv'].hasShrinkwrap = true;
    writeFiles(folder, { 'package-lock.json': lockfile });
    shell('rm -r node_modules');
    const install = [...MANAGERS.npm.command, 'install'];
    run(folder, install);
    // A second install settles the lockfile, as that of a real project is.
    run(folder, install);
  }
  return {
    ...withVasync({ dependencies: { '@sap/xsenv': '3.4.0' } }, prepare),
    chains: { '. vasync verror': SHIM, '. @sap/xsenv verror': resolved },
  };
}

export const SHAPES = {
  'direct and transitive': {
    files: () => app({ dependencies: { verror: '^1.10.0', vasync: '2.2.1' } }),
    chains: { '. verror': SHIM, '. vasync verror': SHIM },
  },
  // jsprim is how request brings verror in. dmg-license is for macOS only, and gets a copy of its own.
  'transitive, with a copy for another OS': {
    files: () => ({
      'package.json': library({
        dependencies: { jsprim: '1.4.2' },
        optionalDependencies: { 'dmg-license': '1.0.11' },
      }),
    }),
    chains: { '. jsprim verror': SHIM },
  },
  'two versions, and an uncovered one': {
    files: () => app({ dependencies: { jsprim: '1.4.2', ldapjs: '2.3.3', vasync: '1.6.3' } }),
    chains: { '. jsprim verror': SHIM, '. ldapjs verror': SHIM, '. vasync verror': 'verror@1.6.0' },
  },
  'an uncovered direct dependency': {
    files: () => app({ dependencies: { verror: '1.3.7', vasync: '2.2.1' } }),
    chains: { '. verror': 'verror@1.3.7', '. vasync verror': SHIM },
  },
  'a library': {
    files: () => ({
      'package.json': library({ dependencies: { verror: '^1.10.0' } }),
      'index.js': "module.exports = require('verror');",
    }),
    chains: { '. verror': SHIM },
  },
  'a peer': {
    files: () => ({ 'package.json': library({ peerDependencies: { verror: '^1.10.0' } }) }),
    chains: { '. verror': SHIM },
  },
  workspaces: { files: (bin) => monorepo(bin), chains: IN_MONOREPO, folder: 'packages/lib' },
  'workspaces, and an uncovered version': {
    files: (bin) => ({
      ...monorepo(bin),
      'packages/lib/package.json': {
        ...library({ dependencies: { verror: '^1.10.0', vasync: '2.2.1', jsprim: '1.4.0' } }),
        private: true,
      },
    }),
    chains: { ...IN_MONOREPO, 'packages/lib jsprim verror': 'verror@1.3.6' },
  },
  'injected workspaces': {
    files: (bin) => monorepo(bin, 'injectWorkspacePackages: true\n'),
    chains: IN_MONOREPO,
  },
  'injected workspaces with the legacy deploy': {
    files: (bin) => monorepo(bin, 'injectWorkspacePackages: true\nforceLegacyDeploy: true\n'),
    chains: IN_MONOREPO,
  },
  'a lockfile for each workspace': {
    files: (bin) => monorepo(bin, 'sharedWorkspaceLockfile: false\n'),
    chains: IN_MONOREPO,
  },
  'workspaces with no root package': {
    files(bin) {
      const { 'package.json': _, ...rest } = monorepo(bin);
      return rest;
    },
    chains: IN_MONOREPO,
  },
  'nested workspaces': {
    files: () => ({
      ...monorepo('yarn'),
      'package.json': { private: true, workspaces: ['packages'] },
      'packages/package.json': { name: 'group', private: true, workspaces: ['*'] },
    }),
    chains: IN_MONOREPO,
  },
  'conflicting peers': {
    files: () => app({ dependencies: { vasync: '2.2.1', ajv: '8.17.1', 'ajv-keywords': '3.5.2' } }),
    flags: ['--legacy-peer-deps'],
    chains: { '. vasync verror': SHIM },
  },
  'lockfile version 1': {
    files: () => app({ dependencies: { verror: '^1.10.0', vasync: '2.2.1' } }),
    prepare: ({ manage }) => manage(['install', '--lockfile-version=1']),
    chains: { '. verror': SHIM, '. vasync verror': SHIM },
  },
  'a shrinkwrap': {
    files: () => app({ dependencies: { vasync: '2.2.1' } }),
    prepare: ({ shell }) => shell('mv package-lock.json npm-shrinkwrap.json'),
    chains: { '. vasync verror': SHIM },
  },
  'a store of its own': {
    files: (bin) => ({
      ...app({ dependencies: { verror: '1.10.0', vasync: '2.2.1' } }),
      ...(bin === 'pnpm' && { 'pnpm-workspace.yaml': `storeDir: ${STORE}\n` }),
    }),
    chains: { '. verror': SHIM, '. vasync verror': SHIM },
  },
  'a lockfile that is behind': withVasync({ dependencies: { ms: '2.0.0' } }, ({ shell }) =>
    shell(`sed -i.bak 's/"2.0.0"/"^2.1.0"/' package.json && rm package.json.bak`),
  ),
  'a frozen .yarnrc': withLine('.yarnrc', '--install.frozen-lockfile true'),
  'a frozen bunfig.toml': withLine('bunfig.toml', '[install]\nfrozenLockfile = true'),
  'package-lock=false': withLine('.npmrc', 'package-lock=false'),
  'a yarn.lock that Bun prints': withVasync({}, ({ shell, manage }) => {
    shell('rm bun.lock; cat > bunfig.toml', '[install.lockfile]\nprint = "yarn"\n');
    manage(['install']);
    shell('test -f yarn.lock');
  }),
  'a bundled dependent': withVasync({ bundleDependencies: ['vasync'] }),
  'an engines field for Node 10': withVasync({ engines: { node: '>=10' } }),
  'a workspaces field that pnpm ignores': withVasync({ workspaces: ['other'] }, ({ shell }) =>
    shell('mkdir other && cat > other/package.json', '{ "dependencies": { "ms": "2" } }'),
  ),
  'an app from npm init': {
    files: () => app({ private: undefined, dependencies: { verror: '^1.10.0' } }),
    options: ['--private'],
    chains: { '. verror': SHIM },
  },
  'tarballs that git ignores': withLine('.gitignore', 'node_modules\n*.tgz'),
  'a turborepo': {
    files: (bin, version) => ({
      ...monorepo(bin),
      'package.json': { ...monorepo(bin)['package.json'], packageManager: `${bin}@${version()}` },
      'turbo.json': { tasks: {} },
    }),
    chains: IN_MONOREPO,
  },
  'a lockfile of format 13': withVasync({}, ({ shell, manage, manager }) => {
    shell('rm pnpm-lock.yaml; cat > pnpm-workspace.yaml', 'lockfile:\n  format: v13\n');
    manage(manager.install);
  }),
  'a binary lockfile': withVasync({}, ({ shell, manage }) => {
    shell('rm bun.lock; cat > bunfig.toml', '[install]\nsaveTextLockfile = false\n');
    manage(['install']);
    shell('test -f bun.lockb');
  }),
  // debug asks for ms@^2.1.3, and verror for extsprintf@^1.2.0.
  'a catalog and a resolution with shared ranges': {
    files: () =>
      app(
        {
          dependencies: {
            debug: '4.4.0',
            ms: 'catalog:',
            extsprintf: '^1.0.0',
            vasync: '2.2.1',
            verror: 'catalog:errors',
          },
          resolutions: { extsprintf: '^1.2.0' },
        },
        {
          '.yarnrc.yml':
            'nodeLinker: node-modules\ncatalog:\n  ms: ^2.1.3\ncatalogs:\n  errors:\n    verror: 1.10.0\n',
        },
      ),
    chains: { '. verror': SHIM, '. vasync verror': SHIM },
  },
  'Yarn 4 on the PATH': swappedWith('Yarn 4'),
  'Yarn 1 on the PATH': swappedWith('Yarn 1'),
  'Bun 1.3 on the PATH': swappedWith('Bun 1.3'),
  'pnpm 11 on the PATH, and a pnpm field': swappedWith('pnpm 11', {
    pnpm: { overrides: { ms: '2.1.3' } },
  }),
  'save=false': withLine('.npmrc', 'save=false'),
  'overrides.rules': {
    files: () =>
      app(
        { dependencies: { vasync: '2.2.1' } },
        { 'pnpm-workspace.yaml': 'overrides:\n  rules:\n    extsprintf: 1.4.0\n' },
      ),
    chains: { '. vasync verror': SHIM },
  },
  'a Dockerfile': {
    files: (bin) =>
      app(
        { dependencies: { vasync: '2.2.1' } },
        {
          Dockerfile: `FROM node\nCOPY package.json *lock* .yarnrc* ./\nRUN ${bin} install\nCOPY . .\n`,
        },
      ),
    chains: { '. vasync verror': SHIM },
  },
  'a library with a dependent': withVasync({ private: undefined }),
  "a dependency's shrinkwrap": withShrinkwrapped('verror@1.10.0'),
  "a dependency's shrinkwrap, which npm 12 ignores": withShrinkwrapped(SHIM),
  'a stale yarn.lock': {
    files: () => app({ dependencies: { vasync: '2.2.1' } }),
    prepare: ({ shell }) => shell('echo "# yarn lockfile v1" > yarn.lock'),
  },
  'a patch of patch-package': {
    files: () => app({ dependencies: { vasync: '2.2.1' } }, { 'patches/verror+1.10.0.patch': '' }),
  },
};
