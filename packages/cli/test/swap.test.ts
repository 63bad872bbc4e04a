// With a stand-in for the package manager, to see what happens when one fails. e2e/ has real ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { expect, it } from 'vitest';
import { createProject, tryRun, writeFiles } from '../../../test/kit/project';
import { BIN, causewayWithFileLimit, installed, snapshot } from './causeway';
import { causewayInProcess } from './in-process';

function projectWith(manifest = {}, files = {}) {
  return createProject({
    'package.json': { name: 'app', dependencies: { vasync: '2' }, ...manifest },
    ...(/^(?:npm|undefined)/.test(manifest.packageManager) && {
      'package-lock.json': { packages: { 'node_modules/verror': { version: '1.10.0' } } },
    }),
    ...installed({ vasync: ['2.2.1', { verror: '1.10.0' }], verror: ['1.10.0'] }),
    ...files,
  });
}

function fake(name, script, version = '11.0.0') {
  const answer = `[ "$1" = --version ] && echo ${version} && exit`;
  const folder = createProject({ [name]: `#!/bin/sh\n${answer}\n${script}\n` });
  chmodSync(join(folder, name), 0o755);
  return { PATH: folder + delimiter + process.env.PATH };
}

const failingNpm = fake('npm', 'exit 1');
const causeway = (project, args, env = {}) =>
  causewayInProcess(project, args, { ...failingNpm, ...env });

const installs = (name, version) =>
  `echo '{ "name": "${name}", "version": "${version}" }' > node_modules/verror/package.json`;

it('--dry-run shows the diff and changes nothing', async () => {
  const project = projectWith();
  const before = snapshot(project);
  const { stdout } = await causeway(project, ['swap', '--dry-run']);
  expect(stdout).toContain('+    "verror": "file:vendor/causeway/verror-compat-');
  expect(stdout).toContain('+    "verror@1.9.0 - 1.10.1": "file:vendor/causeway/verror-compat-');
  expect(stdout).toMatch(/Add vendor\/causeway\/verror-compat-.*\.tgz/);
  expect(snapshot(project)).toEqual(before);
});

it.each([
  [
    'fails',
    'echo changed > package-lock.json; echo "no network" >&2; exit 7',
    /no network\nerror: "npm install.*" failed \(exit code 7\)/,
  ],
  [
    'installs no shim',
    'echo {} > package-lock.json',
    /app resolves verror@1\.10\.0 and not the shim/,
  ],
  [
    'leaves a lockfile that the frozen check refuses',
    `[ "$1" = ci ] && exit 3; ${installs('verror-compat', '0.1.0')}`,
    /"npm ci --dry-run.*" failed \(exit code 3\)/,
  ],
  ['loses the library', 'rm -rf node_modules/verror', /after it nothing.*Run "npm install"/],
])('restores every file when the install %s', async (_, script, message) => {
  const project = projectWith();
  const before = snapshot(project);
  const { status, stderr } = await causeway(project, ['swap'], fake('npm', script));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(snapshot(project)).toEqual(before);
  expect(existsSync(join(project, 'vendor'))).toBe(false);
});

it('puts back what a script had built, though the install fails twice', async () => {
  const built = 'node_modules/vasync/built.node';
  const project = projectWith(
    {},
    {
      ...installed({ vasync: ['2.2.1', { verror: '1.10.0' }, { scripts: { install: 'make' } }] }),
      [built]: 'binary',
    },
  );
  const env = fake('npm', `rm -rf ${built} node_modules/verror; exit 1`);
  expect((await causeway(project, ['swap'], env)).status).toBe(1);
  expect(readFileSync(join(project, built), 'utf8')).toBe('binary');
});

it.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('restores every file on %s', async (signal, exitCode) => {
  const project = projectWith();
  const before = snapshot(project);
  const env = {
    ...process.env,
    ...fake('npm', 'echo started > package-lock.json; sleep 100; echo late > package.json'),
  };
  const child = spawn(process.execPath, [BIN, 'swap'], { cwd: project, env });
  await expect
    .poll(() => snapshot(project)['package-lock.json'], { timeout: 30_000 })
    .toBe('started\n');
  child.kill(signal);
  expect((await once(child, 'exit'))[0]).toBe(exitCode);
  expect(snapshot(project)).toEqual(before);
});

it.each([
  [{ overrides: { verror: '1.10.1' } }, {}],
  [{ overrides: { verror: { extsprintf: '1' } } }, {}],
  [{ overrides: { vasync: { 'verror@>=1': { '.': '1.10.1' } } } }, {}],
  [
    { resolutions: { '**/@scope/a/verror': '1.10.1' }, packageManager: 'yarn@1.22.22' },
    fake('yarn', '', '1.22.22'),
  ],
  [
    { pnpm: { overrides: { 'vasync@>2>verror': '1.10.1' } }, packageManager: 'pnpm@10.0.0' },
    fake('pnpm', '', '10.0.0'),
  ],
])("refuses to replace the user's own override in %j", async (manifest, env) => {
  const project = projectWith(manifest);
  const before = snapshot(project);
  const { status, stderr } = await causeway(project, ['swap'], env);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: .*package\.json has an override of its own for verror.*\n$/),
  ]);
  expect(snapshot(project)).toEqual(before);
});

it('is not put off by overrides of other packages', async () => {
  expect(
    (
      await causeway(projectWith({ overrides: { '@scope/verror': '1', 'my-verror': '1' } }), [
        'swap',
        '--dry-run',
      ])
    ).status,
  ).toBe(0);
});

it('writes to pnpm-workspace.yaml for pnpm 11, and deletes it again', async () => {
  const project = projectWith({ packageManager: 'pnpm@11.0.0' });
  const before = snapshot(project);
  const pnpm = (script) => fake('pnpm', script);
  expect(
    (await causeway(project, ['swap', '--from-registry'], pnpm(installs('verror-compat', '0.1.0'))))
      .status,
  ).toBe(0);
  expect(snapshot(project)['pnpm-workspace.yaml']).toMatch(
    /^overrides:\n {2}verror: npm:verror-compat@[\d.]+\n$/,
  );
  expect((await causeway(project, ['unswap'], pnpm(installs('verror', '1.10.0')))).status).toBe(0);
  expect(snapshot(project)).toEqual(before);
});

it('warns when git would not take the tarball', async () => {
  const project = projectWith({}, { '.gitignore': 'vendor/\n' });
  expect(
    (await causeway(project, ['swap'], fake('npm', installs('verror-compat', '0.1.0')))).stderr,
  ).toContain('.gitignore hides vendor/causeway/');
});

const swapsFine = fake(
  'npm',
  `echo "$@" >> ../calls-$(basename "$PWD" | tr -d ' '); ${installs('verror-compat', '0.1.0')}`,
);
const callsIn = (project) =>
  readFileSync(join(project, '..', `calls-${basename(project).replaceAll(' ', '')}`), 'utf8');

it('brings back a tarball that has gone', async () => {
  const project = projectWith();
  await causeway(project, ['swap'], swapsFine);
  const swapped = snapshot(project);
  rmSync(join(project, 'vendor'), { recursive: true });
  expect((await causeway(project, ['swap'], swapsFine)).status).toBe(0);
  expect(snapshot(project)).toEqual(swapped);
});

it.each([
  ['swap', 'the tarball', 0, /\.tgz was not written/],
  ['swap', 'the lockfile', 47_000, /No spare copy of package-lock\.json/],
  ['unswap', 'the lockfile', 47_000, /No spare copy of package-lock\.json/],
])('%s cuts nothing short when %s is over "ulimit -f"', async (command, _, size, reason) => {
  const packages = { 'node_modules/verror': { version: '1.10.0' } };
  const project = projectWith({}, { 'package-lock.json': { packages, note: '.'.repeat(size) } });
  if (command === 'unswap') await causeway(project, ['swap'], swapsFine);
  const before = snapshot(project);
  const { status, stderr } = causewayWithFileLimit(project, [command], 4, swapsFine);
  expect([status, stderr]).toEqual([1, expect.stringMatching(reason)]);
  expect(stderr).toContain('(EFBIG: file too large, write). Every file is restored.');
  expect(snapshot(project)).toEqual(before);
  expect(existsSync(join(project, 'vendor'))).toBe(command === 'unswap');
});

it('restores a lockfile that the install has cut short, on a disk that stays full', () => {
  const project = projectWith(
    {},
    {
      'full.cjs': `const fs = require('fs');
        const real = fs.writeFileSync;
        fs.writeFileSync = (...args) => {
          if (fs.existsSync('node_modules/full')) throw new Error('no room');
          return real(...args);
        };`,
    },
  );
  const before = snapshot(project);
  const script = ': > package-lock.json; rm -rf node_modules/verror; : > node_modules/full; exit 1';
  const command = [process.execPath, '--require', './full.cjs', BIN, 'swap'];
  expect(tryRun(project, command, { env: fake('npm', script) })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Every file is restored. Run "npm install"'),
  });
  expect(snapshot(project)).toEqual(before);
});

it('passes flags on to the install and to the frozen check', async () => {
  const project = projectWith();
  expect(
    (await causeway(project, ['swap', '--', 'verror', '--tag', 'a b'], swapsFine)).status,
  ).toBe(0);
  expect(callsIn(project)).toMatch(
    /^install --ignore-scripts .* --tag a b\nci --dry-run .* --tag a b\n$/,
  );
});

it.each([
  [
    { packageManager: 'npm@8.0.0' },
    {},
    fake('npm', '', '8.0.0'),
    /npm 8\.0\.0 is too old.*8\.3\.0/,
  ],
  [{ packageManager: 'bun@1.1.0' }, {}, fake('bun', '', '1.1.0'), /bun 1\.1\.0 is too old/],
  [{}, { 'patches/vasync++verror+1.10.0.patch': '' }, {}, /patches verror/],
  [
    { scripts: { postinstall: 'patch-package --patch-dir fixes' } },
    { 'fixes/verror+1.10.0+001+a.patch': '' },
    {},
    /patches verror/,
  ],
  [
    { pnpm: { patchedDependencies: { 'verror@1.10.0': 'p' } } },
    {},
    {},
    /package\.json patches verror/,
  ],
  [{ patchedDependencies: { 'verror@1.10.0': 'p' } }, {}, {}, /package\.json patches verror/],
  [
    { packageManager: 'pnpm@11.0.0' },
    { 'pnpm-workspace.yaml': 'patchedDependencies:\n  verror: p' },
    fake('pnpm', ''),
    /yaml patches verror/,
  ],
  [
    { resolutions: { 'verror@npm:1.10.0': 'patch:verror@npm%3A1.10.0#p' } },
    {},
    {},
    /patches verror/,
  ],
  [{ version: '1.0.0' }, { 'npm-shrinkwrap.json': {} }, {}, /is published with this package/],
  [
    {},
    { 'package-lock.json': '<<<<<<< HEAD\n' },
    {},
    /package-lock\.json can't be read.*merge conflict/,
  ],
])('refuses before it writes, given %j and %j', async (manifest, files, env, message) => {
  const project = projectWith(manifest, files);
  const before = snapshot(project);
  const { status, stderr } = await causeway(project, ['swap'], env);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(snapshot(project)).toEqual(before);
});

const published = { version: '1.0.0', dependencies: { verror: '^1.10.0' } };

it.each([[{}], [{ private: false }]])('--private lasts until unswap, given %j', async (field) => {
  const project = projectWith({ ...published, ...field });
  const before = snapshot(project);
  expect(await causeway(project, ['swap'], swapsFine)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('or pass --private'),
  });
  for (const args of [['swap', '--private'], ['swap']]) {
    expect((await causeway(project, args, swapsFine)).status).toBe(0);
    expect(JSON.parse(snapshot(project)['package.json']).private).toBe(true);
  }
  expect(
    (await causeway(project, ['unswap'], fake('npm', installs('verror', '1.10.0')))).status,
  ).toBe(0);
  expect(snapshot(project)).toEqual(before);
});

it('says what the last swap takes out, once nothing uses the shim', async () => {
  const project = projectWith(published);
  await causeway(project, ['swap', '--private'], swapsFine);
  const manifest = JSON.parse(snapshot(project)['package.json']);
  writeFiles(project, { 'package.json': { ...manifest, dependencies: {} } });
  rmSync(join(project, 'node_modules'), { recursive: true });
  const { stdout } = await causeway(project, ['swap'], fake('npm', 'exit 0'));
  expect(stdout).toContain('The "private" that swap had set is taken out');
  expect(stdout).toMatch(
    /Commit package.json, package-lock.json, and the deletion of .*\.tgz.*causeway-swap.json\./,
  );
  expect(JSON.parse(snapshot(project)['package.json']).private).toBeUndefined();
});

it.each([
  ['y\n', 0, true, 'Running npm'],
  [
    'n\n',
    2,
    undefined,
    /\] n?\s*error: Nothing was changed\. [^\n]*--to local" to take your code off verror\.\n$/,
  ],
  ['\n', 2, undefined, 'Nothing was changed.'],
  ['\u0003', 130, undefined, /\nerror: Interrupted\. Nothing was changed\.\n$/],
])(
  'asks in a terminal whether to mark the package as private, and gets %j',
  (input, status, isPrivate, said) => {
    const project = projectWith(published);
    const asTerminal = 'data:text/javascript,process.stdin.isTTY=process.stderr.isTTY=true';
    const command = [process.execPath, '--import', asTerminal, BIN, 'swap'];
    expect(tryRun(project, command, { input, env: { ...swapsFine, TERM: 'dumb' } })).toMatchObject({
      status,
      stderr: expect.stringMatching(said),
    });
    expect(JSON.parse(snapshot(project)['package.json']).private).toBe(isPrivate);
  },
);

it('names the packages that the manager has moved', async () => {
  const lockfile = (ms, verror) => ({
    packages: {
      'node_modules/vasync': { version: '2.2.1', dependencies: { verror: '1.10.0', ms: '2' } },
      'node_modules/ms': { version: ms },
      'node_modules/verror': verror,
    },
  });
  const project = projectWith(
    {},
    { 'package-lock.json': lockfile('2.0.0', { version: '1.10.0' }) },
  );
  const after = JSON.stringify(lockfile('2.1.3', { name: 'verror-compat', version: '0.1.0' }));
  const env = fake(
    'npm',
    `echo '${after}' > package-lock.json; ${installs('verror-compat', '0.1.0')}`,
  );
  expect((await causeway(project, ['swap'], env)).stdout).toContain(
    'npm also changed ms@2.0.0 to ms@2.1.3.',
  );
});

const IN_BOTH = ['"resolutions"', 'overrides'];

it.each([
  ['10.5.1', {}, undefined, [...IN_BOTH, 'packages'], /in both.*\n.*"pnpm add -w"/],
  ['12.0.0', {}, undefined, [...IN_BOTH, 'packages'], /in both.*\n.*"pnpm add -w"/],
  ['9.15.0', {}, 'packages: [a]\n', IN_BOTH, /pnpm 9 to 12 can install.*\nDry run/],
  ['10.5.0', {}, undefined, ['"pnpm"'], /pnpm 11 and later don't read/],
  ['8.15.0', {}, 'packages: [a]\n', ['"pnpm"'], /pnpm 11 and later don't read/],
  [
    '10.5.1',
    { pnpm: { overrides: { ms: '2' } } },
    undefined,
    [],
    /\+ +"verror": .*(?:\n[^L+].*)+\n$/,
  ],
  ['10.5.1', {}, 'packages: [a]\noverrides:\n  ms: 2.1.3\n', [], /\+ {2}verror: .*\nDry run/],
  ['10.5.1', {}, 'nodeLinker: hoisted\n', ['overrides'], /\+ {2}verror: .*\nDry run/],
])(
  'pnpm %s, with %j and the workspace file %j, adds %j',
  async (version, manifest, yaml, keys, said) => {
    const files = { 'pnpm-lock.yaml': '', ...(yaml && { 'pnpm-workspace.yaml': yaml }) };
    const project = projectWith(manifest, files);
    rmSync(join(project, 'package-lock.json'));
    const { stdout } = await causeway(project, ['swap', '--dry-run'], fake('pnpm', '', version));
    const added =
      stdout.match(/(?<=^\+ *)(?:"pnpm"|"resolutions"|overrides|packages)(?=:)/gm) ?? [];
    expect([added.sort(), stdout]).toEqual([keys, expect.stringMatching(said)]);
  },
);

it('says what an install needs, and names each file that looks like a Dockerfile', async () => {
  const dockerfiles = ['Containerfile', 'Dockerfile-dev', 'ops/a/b/api.dockerfile'];
  const others = ['Dockerfile.dockerignore', 'dockerfile.ts', 'bin/start'];
  const project = projectWith(
    { packageManager: 'pnpm@11.0.0' },
    Object.fromEntries([...dockerfiles, ...others].map((file) => [file, ''])),
  );
  const { stdout } = await causeway(
    project,
    ['swap'],
    fake('pnpm', installs('verror-compat', '0.1.0')),
  );
  expect(stdout.slice(stdout.indexOf('An install')).split('\n')).toEqual([
    'An install now needs vendor/causeway and pnpm-workspace.yaml, beside package.json and the lockfile.',
    expect.stringContaining('such as Docker, Nx or AWS CDK'),
    expect.stringContaining(`Check ${dockerfiles.join(', ')}. `),
    '  COPY vendor/causeway vendor/causeway',
    '  COPY pnpm-workspace.yaml pnpm-workspace.yaml',
    '',
  ]);
});

it('says what an install needs with no Dockerfile too, unless it needs no new file', async () => {
  const said = async (...flags) =>
    (await causeway(projectWith(), ['swap', ...flags], swapsFine)).stdout;
  expect(await said()).toMatch(/\nAn install now needs vendor\/causeway, .*\n.*AWS CDK.*\n$/);
  expect(await said('--from-registry')).toMatch(/\nCommit .*\n$/);
});

it.each([
  ['vendor', true],
  ['**/*.tgz', true],
  ['*\n!src', true],
  ['*.tgz', false],
  ['*\n!vendor/causeway', false],
])('a .dockerignore of %j hides a tarball: %s', async (text, isHidden) => {
  const { stderr } = await causeway(
    projectWith({}, { '.dockerignore': text }),
    ['swap'],
    swapsFine,
  );
  expect(stderr.includes('.dockerignore hides the shims')).toBe(isHidden);
});

it('vendors no source map, and names what left the tree', async () => {
  const project = projectWith(
    {},
    installed({ verror: ['1.10.0', { extsprintf: '1' }], extsprintf: ['1.4.1'] }),
  );
  rmSync(join(project, 'package-lock.json'));
  const env = fake('npm', `mkdir -p node_modules/verror; ${installs('verror-compat', '0.1.0')}`);
  expect((await causeway(project, ['swap'], env)).stdout).toContain(
    'Left the tree: extsprintf@1.4.1, verror@1.10.0.\n',
  );
  const tarball = Object.keys(snapshot(project)).find((file) => file.endsWith('.tgz'));
  const files = parseTar(gunzipSync(readFileSync(join(project, tarball))));
  expect(files.map(({ name }) => name)).toContain('package/dist/index.js');
  expect(
    files.filter(({ name, text }) => /\.map$/.test(name) || text.includes('sourceMappingURL')),
  ).toEqual([]);

  rmSync(join(project, 'vendor'), { recursive: true });
  expect((await causeway(project, ['swap'], env)).stdout).toContain('No package left the tree.');
});

it.each([
  ['pnpm', '10.0.0', { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }, /is from pnpm 8.*Use pnpm 8/],
  ['pnpm', '8.15.0', { 'pnpm-lock.yaml': "lockfileVersion: '9.0'" }, /is from pnpm 9 or later/],
  [
    'pnpm',
    '9.15.0',
    { 'pnpm-workspace.yaml': 'nodeLinker: hoisted' },
    /ignore "nodeLinker".*Use pnpm 10\.5/,
  ],
  [
    'pnpm',
    '11.0.0',
    { 'pnpm-workspace.yaml': '', '.npmrc': 'node-linker=hoisted' },
    /"node-linker" in \.npmrc\. Use pnpm 10/,
  ],
  [
    'pnpm',
    '11.0.0',
    { 'pnpm-workspace.yaml': 'overrides:\n  rules:\n    ms: 2.1.3' },
    /needs pnpm 12/,
  ],
  ['yarn', '4.18.1', { 'yarn.lock': '__metadata:\n  version: 6\n' }, /is from Yarn 3\.2 - 3\.8/],
  [
    'npm',
    '11.0.0',
    {
      'package-lock.json': {
        lockfileVersion: 4,
        packages: { 'node_modules/vasync': { version: '2.2.1' } },
      },
    },
    /needs npm 12/,
  ],
  [
    'yarn',
    '1.22.22',
    {
      'package.json': { packageManager: 'yarn@1.22.22', dependencies: { vasync: '2' } },
      'package-lock.json': {},
    },
    /has package-lock\.json, but .* installed with yarn/,
  ],
])('refuses %s %s for a project with %j', async (name, version, files, message) => {
  const project = projectWith();
  rmSync(join(project, 'package-lock.json'));
  writeFiles(project, files);
  const before = snapshot(project);
  const { status, stderr } = await causeway(project, ['swap'], fake(name, 'exit 1', version));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(snapshot(project)).toEqual(before);
});

it('warns of an import with a trailing slash', async () => {
  const project = projectWith({}, { 'a.js': "require('verror/');" });
  expect((await causeway(project, ['swap'], swapsFine)).stderr).toContain("a.js loads 'verror/'");
});

it('unswap refuses while code imports an entry that only the shim has, unless it is forced', async () => {
  const project = projectWith(
    {},
    { 'a.js': "require('verror/native');", 'b/App.vue': "import V from 'verror/native.js'" },
  );
  const before = snapshot(project);
  await causeway(project, ['swap'], swapsFine);
  const swapped = snapshot(project);
  const env = fake('npm', installs('verror', '1.10.0'));
  expect(await causeway(project, ['unswap'], env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no longer load: a\.js, b\/App\.vue\..*--force/),
  });
  expect(snapshot(project)).toEqual(swapped);
  expect((await causeway(project, ['unswap', '--force'], env)).status).toBe(0);
  expect(snapshot(project)).toEqual(before);
});

it('takes no unknown name, and hands none to a shell', async () => {
  const project = projectWith();
  expect(await causeway(project, ['swap', '$(touch made)'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no shim for'),
  });
  expect(existsSync(join(project, 'made'))).toBe(false);
});

it('opens a record of format 1', async () => {
  const project = projectWith();
  const before = snapshot(project);
  const tarball = 'vendor/causeway/verror-compat-0.1.0.tgz';
  writeFiles(project, {
    [tarball]: 'bytes',
    'package.json': {
      name: 'app',
      dependencies: { vasync: '2' },
      overrides: { verror: `file:${tarball}` },
    },
    'package-lock.json': { packages: { 'node_modules/verror': { version: '0.1.0' } } },
    'causeway-swap.json': {
      version: 1,
      swaps: [
        {
          libraries: ['verror'],
          edits: [
            {
              file: 'package.json',
              path: ['overrides', 'verror'],
              value: `file:${tarball}`,
              added: 2,
            },
          ],
          created: [tarball],
          lockfile: {
            file: 'package-lock.json',
            undo: '@@ -4,1 +4,1 @@\n-      "version": "0.1.0"\n+      "version": "1.10.0"\n',
          },
        },
      ],
    },
  });
  expect((await causeway(project, ['unswap'], fake('npm', 'true'))).status).toBe(0);
  expect(snapshot(project)).toEqual(before);
});

it.each([
  [{ version: 3 }, /format 3.*Upgrade/],
  [
    { version: 1, swaps: [{ libraries: [], edits: [], created: ['../other.tgz'] }] },
    /damaged at swaps\.0\.created/,
  ],
  [
    {
      version: 1,
      swaps: [
        {
          libraries: [],
          created: [],
          edits: [{ file: '../package.json', path: ['a'], value: '' }],
        },
      ],
    },
    /inside the project/,
  ],
  ['<<<<<<< HEAD', /not valid JSON.*version control/],
])('refuses the record %j', async (record, message) => {
  const project = projectWith({}, { 'causeway-swap.json': record });
  expect(await causeway(project, ['unswap'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it("pins an uncovered copy without touching the root's range for its dependent", async () => {
  const project = createProject({
    'package.json': { dependencies: { direct: '^4.0.0', fresh: '1' } },
    ...installed({
      direct: ['4.3.4', { verror: '^1.4.0', deep: '1' }],
      deep: ['1.0.0', { verror: '^1.4.0' }],
      verror: ['1.6.0'],
      fresh: ['1.0.0', { verror: '1.10.1' }],
      'fresh/node_modules/verror': ['1.10.1', {}, { name: 'verror' }],
    }),
  });
  const { stdout } = await causeway(project, ['swap', '--dry-run']);
  expect(stdout.match(/"(?:direct|deep)[^"]*": ?\{/g).map((key) => key.split('"')[1])).toEqual([
    'direct',
    'deep@1.0.0',
  ]);
});

it('unswap fails if an alias still leads to the shim', async () => {
  const project = projectWith(
    {},
    installed({
      vasync: ['2.2.1', { ve: 'npm:verror@1.10.0' }],
      ve: ['1.10.0', {}, { name: 'verror' }],
    }),
  );
  rmSync(join(project, 'package-lock.json'));
  const env = fake(
    'npm',
    `mkdir -p node_modules/ve; ${installs('verror-compat', '0.1.0').replace('s/verror/', 's/ve/')}`,
  );
  expect((await causeway(project, ['swap'], env)).status).toBe(0);
  expect(await causeway(project, ['unswap'], env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('resolves verror-compat@0.1.0 still'),
  });
});

it('after a merge, records how to undo a lockfile that has a package such as core-js-compat', async () => {
  const lockfile = (verror, note) =>
    JSON.stringify({
      note,
      packages: {
        'node_modules/core-js-compat': { version: '3.0.0' },
        'node_modules/verror': verror,
      },
    });
  const env = fake(
    'npm',
    `echo '${lockfile({ name: 'verror-compat', version: '0.1.0' })}' > package-lock.json; ${installs('verror-compat', '0.1.0')}`,
  );
  const project = projectWith({}, { 'package-lock.json': lockfile({ version: '1.10.0' }) });
  await causeway(project, ['swap'], env);
  writeFiles(project, {
    'package-lock.json': lockfile({ version: '1.10.0' }, 'merged'),
    ...installed({ verror: ['1.10.0'] }),
  });
  expect((await causeway(project, ['swap'], env)).status).toBe(0);
  expect(JSON.parse(snapshot(project)['causeway-swap.json']).lockfiles).toMatchObject([
    { undo: expect.stringContaining('merged') },
  ]);
});

it('unswap names a COPY of what it has deleted, and a project inside that is still swapped', async () => {
  const project = projectWith(
    {},
    {
      Dockerfile: 'FROM node\nCOPY vendor/causeway vendor/causeway\n',
      'server/package.json': {},
      'server/package-lock.json': {},
      'server/causeway-swap.json': {},
    },
  );
  await causeway(project, ['swap'], swapsFine);
  const { stderr } = await causeway(project, ['unswap'], fake('npm', installs('verror', '1.10.0')));
  expect(stderr).toMatch(
    /Dockerfile names vendor\/causeway, which is gone[^]*server is .* still swapped/,
  );
});

it("scan does not take the dependency that a swap added for the project's own", async () => {
  const project = projectWith();
  await causeway(project, ['swap'], swapsFine);
  rmSync(join(project, 'package-lock.json'));
  expect(JSON.parse((await causeway(project, ['scan', '--json'])).stdout).libraries).toMatchObject([
    {
      swapped: true,
      direct: false,
      advice: expect.stringMatching(/^"causeway swap" would update it to \d/),
    },
  ]);
});
