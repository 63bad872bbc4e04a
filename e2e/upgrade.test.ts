// fixtures/swapped-v1 holds what release 0.1.0 wrote into one project, with each package manager.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../test/kit/project';
import { committed, installProject } from './managers';
import { REGISTRY } from './tools';

const FIXTURES = new URL('fixtures/swapped-v1/', import.meta.url);
const TARBALL = 'verror-compat-0.1.0.tgz';
const CHAINS = [
  ['.', 'verror'],
  ['.', 'vasync', 'verror'],
];

function swappedByVersion1(manager, folder) {
  const files = readdirSync(new URL(folder, FIXTURES)).map((name) => [
    name,
    readFileSync(new URL(`${folder}/${name}`, FIXTURES), 'utf8').replaceAll(
      '{{registry}}',
      REGISTRY,
    ),
  ]);
  return installProject(
    manager,
    {
      ...Object.fromEntries(files),
      [`vendor/causeway/${TARBALL}`]: readFileSync(new URL(TARBALL, FIXTURES)),
    },
    { isFrozen: true },
  );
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

describe.each([
  ['npm', 'npm'],
  ['pnpm', 'pnpm-10'],
  ['pnpm 11', 'pnpm-11'],
  ['Yarn 1', 'yarn-1'],
  ['Yarn 4', 'yarn-4'],
  ['Bun', 'bun'],
])('a project that 0.1.0 swapped with %s', (manager, folder) => {
  it('is scanned and unswapped', () => {
    const project = swappedByVersion1(manager, folder);
    expect(JSON.parse(project.causeway('scan', '--json', '--check')).libraries).toMatchObject([
      { name: 'verror', version: '0.1.0', swapped: true },
    ]);
    expectOriginals(project);
  });

  it('gets the new shims in place, with its code on /native', () => {
    const project = swappedByVersion1(manager, folder);
    writeFiles(project.folder, {
      'main.js': "require('verror/native'); require('verror/package');",
    });
    expect(project.causeway('swap')).toContain('Updated the swap of verror');
    const files = committed(project.folder);
    expect(JSON.parse(files['causeway-swap.json']).version).toBe(2);
    expect(Object.values(files).filter((text) => text.includes(TARBALL))).toEqual([]);
    project.shell(
      `cd '${project.cloneAndInstall()}' && node main.js && cd - && node main.js && rm main.js`,
    );
    expectOriginals(project);
  });
});

it.each([
  ['pnpm', 'pnpm-10', 'update'],
  ['Yarn 1', 'yarn-1', 'upgrade'],
])('%s: unswap takes out a path that an update has copied since', (manager, folder, update) => {
  const project = swappedByVersion1(manager, folder);
  writeFiles(project.folder, { 'main.js': "require('verror');" });
  project.manage([update]);
  project.causeway('unswap');
  expect(project.resolve(CHAINS)).toEqual(['verror@1.10.1', 'verror@1.10.0']);
});

it('npm: swap mends a project that no longer installs after a merge', () => {
  const project = swappedByVersion1('npm', 'npm');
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
