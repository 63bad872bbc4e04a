import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject, writeFiles } from '../../../test/kit/project';
import { causeway, installed, snapshot } from './causeway';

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

it('lists each version with its paths, from anywhere in the project, and only reads', () => {
  const project = mixed();
  const before = snapshot(project);
  const { libraries, ...rest } = JSON.parse(
    causeway(join(project, 'packages/api'), ['scan', '--json']).stdout,
  );
  expect(rest).toEqual({ project, packageManager: 'npm' });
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

it('is the default command, and --check fails only while something can be swapped', () => {
  expect(causeway(mixed(), [])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 libraries can be swapped'),
  });
  expect(causeway('/', ['scan', '--check', mixed()]).status).toBe(1);
  const uncovered = createProject({
    'package.json': { dependencies: { errr: '5' } },
    ...installed({ errr: ['5.0.0'] }),
  });
  expect(causeway(uncovered, ['--check'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('maintained line'),
  });
});

it('warns of a dependent that an override has caught since the swap', () => {
  const project = createProject({
    'package.json': { dependencies: { old: '1' } },
    ...installed({
      old: ['1.0.0', { verror: '1.3.6' }],
      verror: ['0.1.0', {}, { name: 'verror-compat' }],
    }),
  });
  expect(causeway(project, ['--check'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('old@1.0.0 asks for verror 1.3.6'),
  });
});

it('has colour only where it is wanted', () => {
  const hasColour = (env) => causeway(mixed(), [], env).stdout.includes('\u001b[');
  expect(
    [{ CI: 'true' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasColour),
  ).toEqual([false, true, false]);
});

it('has --help with examples, and --version', () => {
  expect(causeway('/', ['--help']).stdout).toMatch(/scan[^]*swap[^]*unswap[^]*migrate[^]*Examples/);
  expect(causeway('/', ['--version']).stdout).toMatch(/^\d+\.\d+\.\d+/);
  expect(causeway('/', ['swap', '--nonsense']).status).toBe(2);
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
    ])('%j', (files, message) => {
      const project = createProject(files);
      const before = snapshot(project);
      const { status, stdout, stderr } = causeway(project, [command]);
      expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
        2,
        '',
        [expect.stringMatching(message)],
      ]);
      expect(snapshot(project)).toEqual(before);
    });
  },
);

it('goes by the installed tree when a stale lockfile lies beside the real one', () => {
  const project = createProject({
    'package.json': {},
    'yarn.lock': '',
    'package-lock.json': {},
    'node_modules/.package-lock.json': {},
  });
  expect(JSON.parse(causeway(project, ['scan', '--json']).stdout).packageManager).toBe('npm');
});

it('lists what is installed, and says so, when the lockfile is broken', () => {
  const project = mixed();
  writeFiles(project, { 'package-lock.json': '{' });
  expect(causeway(project, [])).toMatchObject({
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
])('warns of %j, which `swap` mends', (manifest, warning, status) => {
  const project = createProject({
    'package.json': manifest,
    'vendor/causeway/a.tgz': '',
    ...installed({ verror: ['0.1.0', {}, { name: 'verror-compat' }] }),
  });
  expect(causeway(project, ['--check'])).toMatchObject({
    status,
    stderr: expect.stringMatching(warning),
  });
});

it('says what to do instead where swap would refuse a package that can be published', () => {
  const said = (more) => {
    const manifest = { name: 'lib', version: '1.0.0', dependencies: { verror: '1' }, ...more };
    const project = createProject({
      'package.json': manifest,
      ...installed({ verror: ['1.10.1'] }),
    });
    return causeway(project, []).stdout.includes('migrate --to local');
  };
  expect([said({}), said({ private: true })]).toEqual([true, false]);
  expect(said({ dependencies: {}, peerDependencies: { verror: '1' } })).toBe(false);
});
