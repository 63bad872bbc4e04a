// The three ways to get Causeway: a git URL, the CLI's tarball, and a registry.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { snapshot } from '../packages/cli/test/causeway';
import { createProject, LIBRARIES, packed, REPOSITORY, run, writeFiles } from '../test/kit/project';
import { installProject, KINDS } from './managers';
import { copyRepository } from './repository';
import { SHAPES } from './matrix/shapes';
import { REGISTRY, tool } from './tools';

const APP = { 'package.json': { name: 'app', dependencies: { vasync: '2.2.1', zerr: '1.0.4' } } };
const CHAINS = [
  ['.', 'vasync', 'verror'],
  ['.', 'zerr'],
];

function swapWithOwnBin(project) {
  run(project.folder, ['npx', '--no', 'causeway', 'swap']);
  expect(project.resolve(CHAINS)).toEqual(['verror-compat', 'zerr-compat']);
  expect(run(project.folder, ['npx', '--no', 'causeway', 'migrate', '--to', 'plain'])).toContain(
    'Nothing to change',
  );
}

it.each(['npm', 'npm 12'])('with %s, npm link gives any shell the command', (manager) => {
  const project = installProject(manager, APP);
  const prefix = createProject();
  const env = { ...project.env, npm_config_prefix: prefix };
  // The build is there already, and other tests are reading it.
  run(REPOSITORY, ['npm', 'link', '--ignore-scripts'], { env });
  const PATH = `${join(prefix, 'bin')}:${env.PATH}`;
  run(project.folder, ['sh', '-c', 'causeway swap'], { env: { ...env, PATH } });
  expect(project.resolve(CHAINS)).toEqual(['verror-compat', 'zerr-compat']);
});

it.each(['npm', 'npm 12', 'pnpm'])(
  "with %s, the README's two lines install one shim",
  (manager) => {
    const project = installProject(manager, APP);
    const readme = readFileSync(join(REPOSITORY, 'README.md'), 'utf8');
    const [pack, install] = /^npm pack .*\n.*/m
      .exec(readme)[0]
      .split('\n')
      .map((line) => line.split(' '));
    const add = () => project.manage([...project.manager.add, install.at(-1)]);
    expect(add).toThrow('ENOENT');
    run(
      project.folder,
      pack.map((word) => word.replace('../causeway', REPOSITORY)),
      { env: project.env },
    );
    add();
    expect(project.resolve([['.', 'verror'], CHAINS[0]])).toEqual([
      'verror-compat',
      'verror@1.10.0',
    ]);
  },
);

it('the folder bin, put on the PATH, has the command', () => {
  const project = installProject('pnpm', APP);
  const PATH = `${join(REPOSITORY, 'bin')}:${project.env.PATH}`;
  run(project.folder, ['sh', '-c', 'causeway swap'], { env: { ...project.env, PATH } });
  expect(project.resolve(CHAINS)).toEqual(['verror-compat', 'zerr-compat']);
});

it.each([
  ['npm', []],
  ['npm 12', ['--allow-git=root']],
])('with %s, a git URL installs the bin, and every package under causeway/', (manager, flags) => {
  const project = installProject(manager, APP);
  project.manage(['install', '-D', `git+${pathToFileURL(copyRepository())}`, ...flags]);
  swapWithOwnBin(project);

  const paths = [
    ...LIBRARIES.flatMap((name) => [name, `${name}/native`]),
    'error/typed',
    'cannot/v0',
  ];
  writeFiles(project.folder, {
    'use.cjs': `(async () => {
      for (const path of ${JSON.stringify(paths)}) {
        if ((await import('causeway/' + path)).default !== require('causeway/' + path)) throw new Error(path);
      }
      const { fullMessage } = await import('causeway/core');
      console.log(fullMessage(new (require('causeway/verror/native'))(new Error('b'), 'a')));
    })()`,
    'use.mts': `import { VError } from 'causeway/verror/native'; import { chain } from 'causeway/core'; chain(new VError('m').shortMessage);`,
  });
  expect(run(project.folder, ['node', 'use.cjs'])).toBe('a: b\n');
  run(project.folder, [
    join(REPOSITORY, 'node_modules/.bin/tsc'),
    ...'--noEmit --strict --module nodenext use.mts'.split(' '),
  ]);
});

it.each(['npm', 'pnpm'])(
  'with %s, a shim that was installed alone does not hinder a swap',
  (manager) => {
    const project = installProject(manager, APP);
    cpSync(packed()['verror-compat'], join(project.folder, 'verror-compat.tgz'));
    project.manage(['add', 'verror@file:verror-compat.tgz']);
    const manifest = () => snapshot(project.folder)['package.json'];
    const before = manifest();
    const causeway = (command) =>
      run(project.folder, [join(REPOSITORY, 'bin/causeway'), command], { env: project.env });

    causeway('swap');
    expect(project.resolve(CHAINS)).toEqual(['verror-compat', 'zerr-compat']);
    causeway('unswap');
    expect([manifest(), project.resolve([['.', 'verror']])]).toEqual([before, ['verror-compat']]);
  },
);

it("the CLI's tarball installs alone", () => {
  const project = installProject('npm', APP);
  project.manage(['install', '-D', packed()['@causeway/cli']]);
  swapWithOwnBin(project);
});

describe('a registry fed by the release flow', () => {
  const SITE = 'https://example.com/team/causeway';
  let registry, server, cli, checkout;

  beforeAll(async () => {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const address = `127.0.0.1:${probe.address().port}`;
    probe.close();
    registry = `http://${address}/`;

    const ours = { access: '$all', publish: '$all' };
    const home = createProject({
      'config.yaml': {
        storage: './storage',
        web: { enable: false },
        log: { type: 'stdout', level: 'error' },
        uplinks: { upstream: { url: REGISTRY } },
        packages: {
          '@causeway/*': ours,
          '*-compat': ours,
          '**': { access: '$all', proxy: 'upstream' },
        },
      },
    });
    const args = [
      tool('verdaccio/bin/verdaccio'),
      '--config',
      join(home, 'config.yaml'),
      '--listen',
      address,
    ];
    server = spawn(process.execPath, args, { stdio: 'ignore' });
    await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 250 });

    checkout = copyRepository();
    run(checkout, ['npm', 'ci', '--ignore-scripts']);
    writeFiles(checkout, {
      '.changeset/trial.md': "---\n'verror-compat': patch\n---\n\nA trial release.\n",
      '.npmrc': `//${address}/:_authToken=anonymous\n`,
    });
    run(checkout, ['npm', 'run', 'version-packages']);
    run(checkout, ['git', 'commit', '--quiet', '--all', '--message', 'Release']);
    // Only its address is read. Nothing is fetched from it.
    run(checkout, ['git', 'remote', 'add', 'origin', 'git@example.com:team/causeway.git']);
    run(checkout, ['npm', 'run', 'release'], { env: { npm_config_registry: registry } });

    cli = createProject({ 'package.json': {} });
    run(cli, ['npm', 'install', '@causeway/cli', '--registry', registry]);
  });
  afterAll(() => server?.kill());

  it("each page's own command installs it, with links to the repository, which is left as it was", () => {
    const [folder, prefix] = [createProject({ 'package.json': {} }), createProject()];
    const env = { npm_config_registry: registry, npm_config_prefix: prefix };
    const commit = run(checkout, ['git', 'rev-parse', 'HEAD']).trim();
    for (const directory of readdirSync(join(checkout, 'packages')).map(
      (name) => `packages/${name}`,
    )) {
      const { name } = JSON.parse(readFileSync(join(checkout, directory, 'package.json'), 'utf8'));
      const view = ['npm', 'view', name, 'readme', 'repository', 'homepage', 'bugs', '--json'];
      const { readme, ...links } = JSON.parse(run(folder, view, { env }));
      expect(links).toEqual({
        repository: { type: 'git', url: `git+${SITE}.git`, directory },
        homepage: `${SITE}/blob/${commit}/README.md`,
        bugs: { url: `${SITE}/issues` },
      });
      expect(readme).not.toMatch(/not on npm|`docs\//);
      run(folder, /^npm install .*/m.exec(readme)[0].split(' '), { env });
    }
    writeFiles(folder, { 'use.cjs': "require('@causeway/core'); require('zerr/native');" });
    run(folder, ['node', 'use.cjs']);
    const { libraries } = JSON.parse(run(folder, [join(prefix, 'bin/causeway'), 'scan', '--json']));
    expect(libraries.map(({ swapped }) => swapped)).toEqual(LIBRARIES.map(() => true));
    expect(readFileSync(join(folder, 'node_modules/zerr/README.md'), 'utf8')).toContain(
      `](${SITE}/blob/${commit}/docs/native.md)`,
    );
    expect(run(checkout, ['git', 'status', '--porcelain'])).toBe('');
  });

  it('an empty folder gets the command by npx, and a shim by an alias', () => {
    const env = { npm_config_registry: registry, npm_config_cache: createProject() };
    const folder = createProject();
    run(folder, ['npm', 'install', 'verror@npm:verror-compat'], { env });
    expect(run(folder, ['npx', '--yes', '@causeway/cli'], { env })).toContain(
      'swapped for verror-compat',
    );
    expect(run(folder, ['node', '-p', "new (require('verror/native'))('100%').message"])).toBe(
      '100%\n',
    );
  });

  it.each(KINDS)('%s takes the shims from it with --from-registry', (manager) => {
    const project = installProject(manager, APP, { registry });
    const causeway = (...args) =>
      run(project.folder, [join(cli, 'node_modules/.bin/causeway'), ...args], { env: project.env });
    const manifest = snapshot(project.folder)['package.json'];

    causeway('swap', '--from-registry');
    const { 'pnpm-workspace.yaml': inYaml, 'package.json': inJson } = snapshot(project.folder);
    expect(inYaml ?? inJson).toContain(`npm:verror-compat@${causeway('--version').trim()}`);
    expect(existsSync(join(project.folder, 'vendor'))).toBe(false);
    expect(project.resolve(CHAINS, project.cloneAndInstall())).toEqual([
      'verror-compat',
      'zerr-compat',
    ]);

    causeway('unswap');
    expect([snapshot(project.folder)['package.json'], ...project.resolve(CHAINS)]).toEqual([
      manifest,
      'verror@1.10.0',
      'zerr@1.0.4',
    ]);
  });

  it.each(['npm 10', 'npm'])(
    '%s leaves an uncovered version alone with --from-registry',
    (manager) => {
      const { files, chains } = SHAPES['two versions, and an uncovered one'];
      const project = installProject(manager, files(), { registry });
      const swap = [join(cli, 'node_modules/.bin/causeway'), 'swap', '--from-registry'];
      run(project.folder, swap, { env: project.env });
      const steps = Object.keys(chains).map((chain) => chain.split(' '));
      expect(project.resolve(steps, project.cloneAndInstall())).toEqual(Object.values(chains));
    },
  );
});
