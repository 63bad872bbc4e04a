// Each fixtures/swapped-* holds what one release wrote into one project, with each package manager.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN } from '../packages/cli/test/causeway';
import { createProject, run, tryRun, writeFiles } from '../test/kit/project';
import { committed, installProject, MANAGERS as ALL_MANAGERS } from './managers';
import { cliAt, RELEASES as COMMITS } from './releases/build';
import { environmentWith, REGISTRY } from './tools';

const RELEASES = { '0.1.0': 'swapped-v1', '0.2.0': 'swapped-v2' };
const CHAINS = [
  ['.', 'verror'],
  ['.', 'vasync', 'verror'],
];

function swappedBy(release, manager, folder) {
  const fixtures = new URL(`fixtures/${RELEASES[release]}/`, import.meta.url);
  const files = readdirSync(new URL(folder, fixtures)).map((name) => [
    name,
    readFileSync(new URL(`${folder}/${name}`, fixtures), 'utf8').replaceAll(
      '{{registry}}',
      REGISTRY,
    ),
  ]);
  const [tarball] = JSON.stringify(files).match(/verror-compat-[\w.-]+\.tgz/);
  const bytes = readFileSync(new URL(tarball, fixtures));
  const all = { ...Object.fromEntries(files), [`vendor/causeway/${tarball}`]: bytes };
  return { ...installProject(manager, all, { isFrozen: true }), tarball };
}

function expectOriginals(project) {
  project.causeway('unswap');
  expect(project.resolve(CHAINS)).toEqual(['verror@1.10.1', 'verror@1.10.0']);
  const files = committed(project.folder);
  expect(JSON.parse(files['package.json'])).toEqual({
    name: 'app',
    private: true,
    dependencies: { vasync: '2.2.1', verror: '^1.10.0' },
  });
  expect(JSON.stringify(files)).not.toMatch(/causeway|-compat/);
}

const MANAGERS = [
  ['npm', 'npm'],
  ['pnpm', 'pnpm-10'],
  ['pnpm 11', 'pnpm-11'],
  ['Yarn 1', 'yarn-1'],
  ['Yarn 4', 'yarn-4'],
  ['Bun', 'bun'],
];

describe.each(Object.keys(RELEASES).flatMap((release) => MANAGERS.map((row) => [release, ...row])))(
  'a project that %s swapped with %s',
  (release, manager, folder) => {
    it('is scanned and unswapped', () => {
      const project = swappedBy(release, manager, folder);
      expect(JSON.parse(project.causeway('scan', '--json', '--check')).libraries).toMatchObject([
        { name: 'verror', version: release, swapped: true },
      ]);
      expectOriginals(project);
    });

    it('gets the new shims in place, with its code on /native', () => {
      const project = swappedBy(release, manager, folder);
      writeFiles(project.folder, {
        'main.js': "require('verror/native'); require('verror/package');",
      });
      expect(project.causeway('swap')).toContain('Updated the swap of verror');
      const files = committed(project.folder);
      expect(JSON.parse(files['causeway-swap.json']).version).toBe(2);
      expect(Object.values(files).filter((text) => text.includes(project.tarball))).toEqual([]);
      project.shell(
        `cd '${project.cloneAndInstall()}' && node main.js && cd - && node main.js && rm main.js`,
      );
      expectOriginals(project);
    });
  },
);

const clis = {};
const cliOf = (release) => (clis[release] ??= cliAt(COMMITS[release]));
const envOf = (title) => ({ env: environmentWith('pnpm', ALL_MANAGERS[title].command) });

function swappedWith(cli, manager) {
  const dependencies = { vasync: '2.2.1', verror: '^1.10.0' };
  const project = installProject(manager, {
    'package.json': { name: 'app', private: true, dependencies },
  });
  run(project.folder, ['node', cli, 'swap'], { env: project.env });
  return project;
}

function expectFrozenInstall(project, pnpm) {
  const clone = project.clone();
  run(clone, ['pnpm', 'install', '--frozen-lockfile'], envOf(pnpm));
  expect(project.resolve(CHAINS, clone), pnpm).toEqual(CHAINS.map(() => 'verror-compat'));
}

describe('a project that 0.3.0 swapped', () => {
  const swapped = (manager) => swappedWith(cliOf('0.3.0'), manager);

  it.each(MANAGERS)('with %s is scanned, unswapped, and updated', (manager) => {
    const project = swapped(manager);
    expect(project.causeway('scan', '--check')).toContain('swapped for verror-compat 0.3.0');
    expectOriginals(project);

    run(project.folder, ['node', cliOf('0.3.0'), 'swap'], { env: project.env });
    expect(project.causeway('swap')).toContain('Updated the swap of verror');
    expect(project.resolve(CHAINS, project.cloneAndInstall())).toEqual(
      CHAINS.map(() => 'verror-compat'),
    );
    expectOriginals(project);
  });

  it.each(['pnpm', 'pnpm 11'])(
    'with pnpm 10 installs with pnpm 9 before and after, and with 11 once %s has swapped again',
    (title) => {
      const project = swapped('pnpm');
      expectFrozenInstall(project, 'pnpm 9');
      run(project.folder, ['node', BIN, 'swap'], envOf(title));
      for (const pnpm of ['pnpm 9', 'pnpm 11']) expectFrozenInstall(project, pnpm);
    },
  );
});

describe('a project that 0.4.0 swapped', () => {
  it.each(MANAGERS)('with %s is scanned and unswapped', (manager) => {
    const project = swappedWith(cliOf('0.4.0'), manager);
    expect(project.causeway('scan', '--check')).toContain('swapped for verror-compat 0.4.0');
    expectOriginals(project);
  });

  it('with pnpm 10 installs with pnpm 9 to 12, once it is swapped again', () => {
    const project = swappedWith(cliOf('0.4.0'), 'pnpm');
    expect(() => expectFrozenInstall(project, 'pnpm 9')).toThrow('packages field missing');
    expect(project.causeway('swap')).toContain('Updated the swap of verror');
    for (const pnpm of ['pnpm 9', 'pnpm 11', 'pnpm 12']) expectFrozenInstall(project, pnpm);
    expectOriginals(project);
  });
});

describe('a project whose lockfile causeway cannot read', () => {
  /** The exit codes of `scan --check`, in the project and in one around it. No Bun is on the PATH. */
  function checks(cli, files) {
    const inner = Object.entries(files).map(([name, text]) => [`inner/${name}`, text]);
    const outer = createProject({ 'package.json': {}, ...Object.fromEntries(inner) });
    const command = [process.execPath, cli, 'scan', '--check'];
    return [`${outer}/inner`, outer].map(
      (cwd) => tryRun(cwd, command, { env: { PATH: '' } }).status,
    );
  }

  /** The files of a project with this one dependency, from Bun itself. */
  function withBinaryLockfile(dependencies) {
    const { folder } = installProject('Bun', {
      'package.json': { dependencies },
      'bunfig.toml': '[install]\nsaveTextLockfile = false\n',
    });
    return { 'package.json': { dependencies }, 'bun.lockb': readFileSync(`${folder}/bun.lockb`) };
  }

  const PNPM_7 = {
    'package.json': { dependencies: { ms: '2.1.3' } },
    'pnpm-lock.yaml':
      'lockfileVersion: 5.4\nspecifiers:\n  ms: 2.1.3\ndependencies:\n  ms: 2.1.3\npackages:\n  /ms/2.1.3:\n    dev: false\n',
  };

  it.each([
    ['pnpm 7', () => PNPM_7],
    ['bun.lockb', () => withBinaryLockfile({ ms: '2.1.3' })],
  ])('passes the check with %s and no legacy library, as it did in 0.3.0', (_, filesOf) => {
    const files = {
      ...filesOf(),
      'node_modules/ms/package.json': { name: 'ms', version: '2.1.3' },
    };
    expect([checks(cliOf('0.3.0'), files), checks(BIN, files)]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });

  it('fails it when bun.lockb has one that is not installed', () => {
    expect(checks(BIN, withBinaryLockfile({ vasync: '2.2.1' }))).toEqual([2, 1]);
  });
});

it.each([
  ['pnpm', 'pnpm-10', 'update'],
  ['Yarn 1', 'yarn-1', 'upgrade'],
])('%s: unswap takes out a path that an update has copied since', (manager, folder, update) => {
  const project = swappedBy('0.1.0', manager, folder);
  writeFiles(project.folder, { 'main.js': "require('verror');" });
  project.manage([update]);
  project.causeway('unswap');
  expect(project.resolve(CHAINS)).toEqual(['verror@1.10.1', 'verror@1.10.0']);
});

it('npm: swap mends a project that no longer installs after a merge', () => {
  const project = swappedBy('0.1.0', 'npm', 'npm');
  const manifest = JSON.parse(committed(project.folder)['package.json']);
  const dependencies = { vasync: '2.2.1', ms: '2.1.3' };
  writeFiles(project.folder, { 'package.json': { ...manifest, dependencies } });
  const other = installProject('npm', { 'package.json': { name: 'app', dependencies } });
  project.shell(`rm -r node_modules && cp '${other.folder}/package-lock.json' .`);
  expect(() => project.manage(['install'])).toThrow('ENOENT');

  project.causeway('swap');
  project.manage(['install']);
  expect(project.resolve([['.', 'vasync', 'verror']])).toEqual(['verror-compat']);
});
