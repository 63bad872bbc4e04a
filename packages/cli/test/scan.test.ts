import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject, writeFiles } from '../../../test/kit/project';
import { causeway as causewayInOwnProcess, installed, snapshot } from './causeway';
import { causewayInProcess as causeway } from './in-process';

const mixed = () =>
  createProject({
    'package.json': {
      name: 'app',
      workspaces: ['packages/*'],
      dependencies: { new: '1', old: '1', packed: '1' },
    },
    'packages/api/package.json': { name: 'api', dependencies: { errr: '2', zerr: '1' } },
    ...installed({
      new: ['1.0.0', { verror: '^1.10.0', old: '1' }],
      old: ['1.0.0', { verror: '1.3.6', new: '1' }],
      packed: ['1.0.0', { error: '7' }, { bundleDependencies: ['error'] }],
      verror: ['1.10.1'],
      errr: ['2.7.0'],
      zerr: ['0.1.0', {}, { name: 'zerr-compat' }],
      rerror: ['2.0.0'],
      'old/node_modules/verror': ['1.3.6'],
      'packed/node_modules/error': ['7.2.1'],
    }),
  });

it('lists each version with its paths, from anywhere in the project, and only reads', async () => {
  const project = mixed();
  const before = snapshot(project);
  const { libraries, ...rest } = JSON.parse(
    (await causeway(join(project, 'packages/api'), ['scan', '--json'])).stdout,
  );
  expect(rest).toEqual({ project, packageManager: 'npm', nested: [] });
  expect(libraries).toMatchObject([
    { name: 'error', covered: false, reason: expect.stringContaining('bundled') },
    {
      name: 'errr',
      covered: true,
      swapped: false,
      crashes: [expect.stringContaining('Node 23')],
      paths: [['api']],
    },
    { name: 'verror', version: '1.3.6', covered: false, paths: [['app', 'old@1.0.0']] },
    {
      name: 'verror',
      version: '1.10.1',
      covered: true,
      reason: null,
      paths: [['app', 'new@1.0.0']],
    },
    { name: 'zerr', swapped: true, shim: 'zerr-compat' },
  ]);
  expect(snapshot(project)).toEqual(before);
});

it('is the default command, and --check fails only while something can be swapped', async () => {
  expect(await causeway(mixed(), [])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 libraries can be swapped'),
  });
  expect((await causeway('/', ['scan', '--check', mixed()])).status).toBe(1);
  const uncovered = createProject({
    'package.json': { dependencies: { errr: '5' } },
    ...installed({ errr: ['5.0.0'] }),
  });
  expect(await causeway(uncovered, ['--check'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('maintained line'),
  });
});

it('warns of a dependent that an override has caught since the swap', async () => {
  const project = createProject({
    'package.json': { dependencies: { old: '1' } },
    ...installed({
      old: ['1.0.0', { verror: '1.3.6' }],
      verror: ['0.1.0', {}, { name: 'verror-compat' }],
    }),
  });
  expect(await causeway(project, ['--check'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('old@1.0.0 asks for verror 1.3.6'),
  });
});

it('has colour only where it is wanted', () => {
  const hasColour = (env) => causewayInOwnProcess(mixed(), [], env).stdout.includes('\u001b[');
  expect(
    [{ CI: 'true' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasColour),
  ).toEqual([false, true, false]);
});

it('has --help with examples, and --version', async () => {
  expect((await causeway('/', ['--help'])).stdout).toMatch(
    /scan[^]*swap[^]*unswap[^]*migrate[^]*Examples/,
  );
  expect((await causeway('/', ['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+/);
  expect((await causeway('/', ['swap', '--nonsense'])).status).toBe(2);
});

describe.each(['scan', 'swap'])(
  '%s says in one line what is wrong, and changes nothing',
  (command) => {
    it.each([
      [{}, /no package\.json in .*project/],
      [{ 'package.json': '{\n"name": oops\n}' }, /package\.json is not valid JSON/],
      [{ 'package.json': '[]' }, /package\.json does not hold an object/],
      [{ 'package.json': Buffer.from('\uFEFF{}', 'utf16le') }, /package\.json is UTF-16/],
      [
        { 'package.json': {}, 'pnpm-workspace.yaml': 'a: [' },
        /pnpm-workspace\.yaml is not valid YAML/,
      ],
      [
        { 'package.json': { devDependencies: { verror: '1' } }, 'yarn.lock': '' },
        /package\.json lists verror.*"yarn install"/,
      ],
    ])('%j', async (files, message) => {
      const project = createProject(files);
      const before = snapshot(project);
      const { status, stdout, stderr } = await causeway(project, [command]);
      expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
        2,
        '',
        [expect.stringMatching(message)],
      ]);
      expect(snapshot(project)).toEqual(before);
    });
  },
);

it('goes by the installed tree when a stale lockfile lies beside the real one', async () => {
  const project = createProject({
    'package.json': {},
    'yarn.lock': '',
    'package-lock.json': {},
    'node_modules/.package-lock.json': {},
  });
  expect(JSON.parse((await causeway(project, ['scan', '--json'])).stdout).packageManager).toBe(
    'npm',
  );
});

it('lists what is installed, and says so, when the lockfile is broken', async () => {
  const project = mixed();
  writeFiles(project, { 'package-lock.json': '{' });
  expect(await causeway(project, [])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 libraries can be swapped'),
    stderr: expect.stringContaining("package-lock.json can't be read"),
  });
});

it.each([
  [
    { name: 'lib', version: '1.0.0', dependencies: { verror: 'file:vendor/causeway/a.tgz' } },
    /if you published it/,
    1,
  ],
  [{ overrides: { verror: 'file:vendor/causeway/a.tgz' } }, /does not depend on the shim/, 0],
  [{ resolutions: { verror: 'file:./vendor/causeway/b.tgz' } }, /b\.tgz is missing/, 1],
])('warns of %j, which `swap` mends', async (manifest, warning, status) => {
  const project = createProject({
    'package.json': manifest,
    'vendor/causeway/a.tgz': '',
    ...installed({ verror: ['0.1.0', {}, { name: 'verror-compat' }] }),
  });
  expect(await causeway(project, ['--check'])).toMatchObject({
    status,
    stderr: expect.stringMatching(warning),
  });
});

it('says what to do instead where swap would refuse a package that can be published', async () => {
  const said = async (more) => {
    const manifest = { name: 'lib', version: '1.0.0', dependencies: { verror: '1' }, ...more };
    const project = createProject({
      'package.json': manifest,
      ...installed({ verror: ['1.10.1'] }),
    });
    return (await causeway(project, [])).stdout.includes('swap --private');
  };
  expect([await said({}), await said({ private: true })]).toEqual([true, false]);
  expect(await said({ dependencies: {}, peerDependencies: { verror: '1' } })).toBe(false);
});

const scanJson = async (files) =>
  JSON.parse((await causeway(createProject(files), ['scan', '--json'])).stdout);

it('says who depends on each library, and advises what fits', async () => {
  const { libraries } = await scanJson({
    'package.json': {
      dependencies: { verror: '1', server: '1' },
      devDependencies: { tool: '1', errr: '1' },
    },
    'main.js': "require('berrors');",
    ...installed({
      server: ['1.0.0', { zerr: '1', berrors: '0', cannot: '1' }],
      tool: ['1.0.0', { rerror: '2', zerr: '1' }],
      ...{
        verror: ['1.10.1'],
        zerr: ['1.0.4'],
        rerror: ['2.0.0'],
        errr: ['1.0.7'],
        berrors: ['0.2.3'],
        cannot: ['1.0.0'],
      },
    }),
  });
  expect(libraries.map(({ name, direct, dev, advice }) => [name, direct, dev, advice])).toEqual([
    ['berrors', true, false, expect.stringContaining('migrate --to native')],
    ['cannot', false, false, expect.stringContaining('a newer release of server@1.0.0')],
    ['errr', true, true, expect.stringContaining('Upgrade it to 2.6.1 - 2.7.0')],
    ['rerror', false, true, expect.stringContaining('gains little')],
    ['verror', true, false, expect.stringMatching(/migrate --to local.*causeway swap/)],
    ['zerr', false, false, expect.stringContaining('Run "causeway swap"')],
  ]);
});

it.each([
  ['typed', []],
  ['wrapped.js', [expect.stringContaining('error/wrapped')]],
])('a dependent that loads error/%s has the known faults %j', async (subpath, crashes) => {
  const { libraries } = await scanJson({
    'package.json': { dependencies: { body: '1' } },
    ...installed({ body: ['1.0.0', { error: '7' }], error: ['7.2.1'] }),
    'node_modules/body/index.js': `require('error/${subpath}');`,
  });
  expect(libraries).toMatchObject([{ crashes }]);
});

it('--check says why it fails, and --skip-dev leaves out what only tools bring in', async () => {
  const project = createProject({
    'package.json': { devDependencies: { tool: '1' } },
    ...installed({ tool: ['1.0.0', { zerr: '1' }], zerr: ['1.0.4'] }),
  });
  expect(await causeway(project, ['--check'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('zerr 1.0.4 is not swapped (--skip-dev would leave it out)'),
  });
  expect((await causeway(project, ['--check', '--skip-dev'])).status).toBe(0);
});

it.each([
  [
    'pnpm-lock.yaml',
    '{ "lockfileVersion": "13.0", "projects": {}, }',
    /has format 13\.0.*lockfile\.format/,
  ],
  ['pnpm-lock.yaml', 'lockfileVersion: 5.4\n', /has format 5\.4.*pnpm 8 or later/],
  ['package-lock.json', '{ "lockfileVersion": 5 }', /has format 5/],
  ['package-lock.json', '{', /can't be read/],
  ['yarn.lock', '__metadata:\n  version: 99\n', /has format 99/],
  ['bun.lock', '{ "lockfileVersion": 4 }', /has format 4/],
  ['bun.lockb', 'not a lockfile', /it is binary/],
  ['deno.lock', '{}', /installed with deno/],
])('gives no all-clear beside a %s of %j', async (file, text, message) => {
  // The lockfile does not name this dependency, so it could hide any other too.
  const project = createProject({
    'package.json': { dependencies: { vasync: '2' } },
    [file]: text,
  });
  expect(await causeway(project, ['scan', '--check'])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

const PNPM_7 = 'lockfileVersion: 5.4\npackages:\n  /left-pad/1.3.0:\n';

it.each([
  ['pnpm-lock.yaml', PNPM_7, true],
  [
    'pnpm-lock.yaml',
    `${PNPM_7}  /error-ex/1.0.0:\n  /assertion-error/1.0.0:\n  /@hapi/error/1.0.0:`,
    true,
  ],
  ['pnpm-lock.yaml', `${PNPM_7}    deprecated: It cannot report an error\n`, true],
  ['pnpm-lock.yaml', `${PNPM_7}  /verror/1.10.0:`, false],
  ['pnpm-lock.yaml', `${PNPM_7}  /error/7.2.1:`, false],
  ['package-lock.json', '<<<<<<< HEAD\n"node_modules/left-pad": {}', true],
  ['package-lock.json', '<<<<<<< HEAD\n"node_modules/left-pad/node_modules/zerr": {}', false],
  ['deno.lock', '{ "left-pad@1.3.0": {} }', true],
  ['deno.lock', '{ "left-pad@1.3.0": {}, "errr@2.7.0": {} }', false],
  ['bun.lockb', '\0left-padms\0\0\0\0\0\0', true],
  ['bun.lockb', '\0left-padberrors\0', false],
])('an unread %s of %j passes, at the root or nested: %s', async (file, text, passes) => {
  const manifest = { dependencies: { 'left-pad': '1' } };
  const project = createProject({
    'package.json': {},
    'old/package.json': manifest,
    [`old/${file}`]: text,
    'old/node_modules/.keep': '',
  });
  const statuses = [
    (await causeway(join(project, 'old'), ['scan', '--check'])).status,
    (await causeway(join(project, 'old'), ['swap'])).status,
    (await causeway(project, ['scan', '--check'])).status,
  ];
  expect(statuses).toEqual(passes ? [0, 0, 0] : [2, 2, 1]);
});

it.each([
  ['dependencies', 1],
  ['devDependencies', 0],
])('--skip-dev reaches a project inside this one that has verror in %s', async (field, status) => {
  const project = createProject({
    'package.json': {},
    'web/package.json': { [field]: { verror: '1' } },
    'web/package-lock.json': { packages: { 'node_modules/verror': { version: '1.10.1' } } },
  });
  expect((await causeway(project, ['--check'])).status).toBe(1);
  expect((await causeway(project, ['--check', '--skip-dev'])).status).toBe(status);
});

it('names a project inside this one, and fails --check for it unless it is a sample', async () => {
  const inner = (folder) => ({
    'package.json': {},
    [`${folder}/package.json`]: { dependencies: { verror: '1' } },
    [`${folder}/package-lock.json`]: { packages: { 'node_modules/verror': { version: '1.10.1' } } },
  });
  const project = createProject(inner('server'));
  expect(await causeway(project, ['--check'])).toEqual({
    status: 1,
    stdout: 'No legacy error library is installed in this project itself.\n',
    stderr: expect.stringContaining('server is a project of its own'),
  });
  expect((await causeway(project, ['swap'])).stderr).toContain('server is a project of its own');
  expect((await causeway(project, ['--check', '--skip-nested'])).status).toBe(0);
  expect(await causeway(createProject(inner('test/fixtures/app')), ['--check'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('not counted here: test/fixtures/app.'),
  });
});
