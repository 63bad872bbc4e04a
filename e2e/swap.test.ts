import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { causeway } from '../packages/cli/test/causeway';
import { committed, installProject, KINDS, MANAGERS } from './managers';

/** Swaps, checks the tree here and in a fresh clone, and swaps back. */
function roundTrip(project, chains, swapped) {
  const [files, originals] = [committed(project.folder), project.resolve(chains)];
  expect(causeway(project.folder, ['scan', '--check']).status).toBe(1);

  const output = project.causeway('swap');
  expect(project.resolve(chains)).toEqual(swapped);
  expect(project.resolve(chains, project.cloneAndInstall())).toEqual(swapped);
  project.causeway('scan', '--check');

  const afterSwap = committed(project.folder);
  project.causeway('swap');
  expect(committed(project.folder)).toEqual(afterSwap);

  project.causeway('unswap');
  expect(project.resolve(chains)).toEqual(originals);
  expect(committed(project.folder)).toEqual(files);
  return output;
}

describe.each([...KINDS, 'Bun 1.3'])('%s', (manager) => {
  it('swaps direct and transitive uses, and keeps other packages at their locked versions', () => {
    const dependencies = { verror: '1.10.0', vasync: '2.2.1', preconditions: '3.0.2', ms: '2.1.1' };
    const project = installProject(manager, { 'package.json': { name: 'app', dependencies } });
    // The lockfile now holds versions that are older than the ranges allow.
    const manifest = JSON.stringify(
      { name: 'app', dependencies: { ...dependencies, verror: '^1.10.0', ms: '^2.1.1' } },
      null,
      '\t',
    ).replaceAll('\n', '\r\n');
    writeFileSync(join(project.folder, 'package.json'), manifest);
    project.manage(MANAGERS[manager].install);
    // Some managers sort and reformat it.
    writeFileSync(join(project.folder, 'package.json'), manifest);

    const [ms] = project.resolve([['.', 'ms']]);
    const chains = [
      ['.', 'verror'],
      ['.', 'vasync', 'verror'],
      ['.', 'preconditions', 'errr'],
      ['.', 'ms'],
    ];
    roundTrip(project, chains, ['verror-compat', 'verror-compat', 'errr-compat', ms]);
  });
});

describe.each(KINDS)('%s', (manager) => {
  it.each([
    ['transitive', {}, []],
    // npm is refused here, as the matrix shows.
    ...(manager.startsWith('npm') ? [] : [['direct', { verror: '1.3.7' }, ['verror@1.3.7']]]),
  ])('leaves a %s uncovered version alone in the same tree', (_, direct, expected) => {
    const dependencies = { jsprim: '1.4.0', vasync: '2.2.1', ...direct };
    const project = installProject(manager, { 'package.json': { name: 'app', dependencies } });
    const chains = [
      ['.', 'vasync', 'verror'],
      ['.', 'jsprim', 'verror'],
      ...Object.keys(direct).map((name) => ['.', name]),
    ];
    const output = roundTrip(project, chains, ['verror-compat', 'verror@1.3.6', ...expected]);
    expect(output).toMatch(/Left alone: verror 1\.3\.6 \(.*other fields/);
  });

  it('tells two versions of one dependent apart', () => {
    const dependencies = { vasync: '1.6.3', ldapjs: '2.3.3' };
    const project = installProject(manager, { 'package.json': { name: 'app', dependencies } });
    // npm's first lockfile for this tree has a stray entry, which any later install drops.
    project.manage(MANAGERS[manager].install);
    const chains = [
      ['.', 'vasync', 'verror'],
      ['.', 'ldapjs', 'vasync', 'verror'],
      ['.', 'ldapjs', 'verror'],
    ];
    roundTrip(project, chains, ['verror@1.6.0', 'verror-compat', 'verror-compat']);
  });

  it('swaps a library that is installed under an alias', () => {
    const dependencies = { errors: 'npm:verror@1.10.1' };
    const project = installProject(manager, { 'package.json': { name: 'app', dependencies } });
    roundTrip(project, [['.', 'errors']], ['verror-compat']);
  });

  it('keeps the shim for other dependents once the project stops using the library', () => {
    const dependencies = { vasync: '2.2.1', verror: '^1.10.0' };
    const project = installProject(manager, { 'package.json': { name: 'app', dependencies } });
    const chains = [['.', 'vasync', 'verror']];
    project.causeway('swap');
    project.manage(['remove', 'verror']);
    expect(project.resolve(chains, project.cloneAndInstall())).toEqual(['verror-compat']);
    project.causeway('unswap');
    expect(project.resolve(chains)).toEqual(['verror@1.10.0']);
  });

  it('swaps in workspaces', () => {
    const project = installProject(manager, {
      'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
      'packages/api/package.json': {
        name: 'api',
        version: '1.0.0',
        dependencies: { verror: '^1.10.1', zerr: '1.0.4' },
      },
      'packages/jobs/package.json': {
        name: 'jobs',
        version: '1.0.0',
        dependencies: { vasync: '2.2.1' },
      },
      ...(manager === 'pnpm' && {
        'pnpm-workspace.yaml':
          "packages:\n  - 'packages/*' # all\noverrides:\n  # pinned\n  ms: 2.1.1\n",
      }),
    });
    const chains = [
      ['packages/api', 'verror'],
      ['packages/api', 'zerr'],
      ['packages/jobs', 'vasync', 'verror'],
    ];
    roundTrip(project, chains, ['verror-compat', 'zerr-compat', 'verror-compat']);
  });

  it('swaps one library at a time, and unswap keeps the edits made since', () => {
    const project = installProject(manager, {
      'package.json': { name: 'app', dependencies: { vasync: '2.2.1', zerr: '1.0.4' } },
    });
    const chains = [
      ['.', 'vasync', 'verror'],
      ['.', 'zerr'],
    ];
    project.causeway('swap', 'verror');
    expect(project.resolve(chains)).toEqual(['verror-compat', 'zerr@1.0.4']);
    project.causeway('swap');
    project.manage(['add', 'ms@2.1.3']);

    project.causeway('unswap');
    expect(project.resolve([...chains, ['.', 'ms']])).toEqual([
      'verror@1.10.0',
      'zerr@1.0.4',
      'ms@2.1.3',
    ]);
    expect(JSON.parse(readFileSync(join(project.folder, 'package.json'), 'utf8'))).toEqual({
      name: 'app',
      dependencies: { vasync: '2.2.1', zerr: '1.0.4', ms: expect.stringContaining('2.1.3') },
    });
    project.cloneAndInstall();
  });
});

it.each([
  ['no lockfile', (project) => rmSync(join(project.folder, 'package-lock.json'))],
  ["npm 6's lockfile", (project) => project.manage(['install', '--lockfile-version=1'])],
  [
    'lockfiles turned off',
    ({ folder }) => (
      rmSync(join(folder, 'package-lock.json')),
      writeFileSync(join(folder, '.npmrc'), 'package-lock=false')
    ),
  ],
])('npm swaps with a byte-order mark and %s', (_, prepare) => {
  const manifest = '\uFEFF{"dependencies":{"vasync":"2.2.1"},"overrides":{"ms":"2.1.1"}}';
  const project = installProject('npm', { 'package.json': manifest });
  prepare(project);
  const read = () => readFileSync(join(project.folder, 'package.json'), 'utf8');

  project.causeway('swap');
  expect(project.resolve([['.', 'vasync', 'verror']])).toEqual(['verror-compat']);
  expect(read()).toMatch(/^\uFEFF\{"dependencies".*"ms":"2\.1\.1","verror@[^"]+":"file:vendor/);
  project.causeway('unswap');
  expect([read(), ...project.resolve([['.', 'vasync', 'verror']])]).toEqual([
    manifest,
    'verror@1.10.0',
  ]);
});

it('npm swaps a nested copy in a project with no lockfile', () => {
  const dependencies = { artedi: '2.0.3', verror: '1.10.1' };
  const project = installProject('npm', { 'package.json': { dependencies } });
  const nested = [['.', 'artedi', 'jsprim', 'verror']];
  rmSync(join(project.folder, 'package-lock.json'));
  expect(project.resolve(nested)).toEqual(['verror@1.10.0']);
  project.causeway('swap');
  expect(project.resolve(nested)).toEqual(['verror-compat']);
  project.causeway('unswap');
  expect(project.resolve(nested)).toEqual(['verror@1.10.0']);
});
