// What the install that `swap` runs does, and does not do, to a real tree.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BIN, causeway, snapshot } from '../packages/cli/test/causeway';
import { createProject, run, writeFiles } from '../test/kit/project';
import { committed, installProject, MANAGERS } from './managers';
import { environmentWith, tool } from './tools';

const CHAIN = [['.', 'vasync', 'verror']];
const app = (manifest) => ({
  'package.json': { name: 'app', dependencies: { vasync: '2.2.1' }, ...manifest },
});
const has = ({ folder }, path) => existsSync(join(folder, path));

describe.each([
  ['npm', ['--omit=dev']],
  ['pnpm', ['--prod']],
  ['Yarn 1', ['--production']],
  ['Bun', ['--omit=dev']],
])('%s', (manager, flags) => {
  it('runs no script, and brings in nothing that was omitted', () => {
    const manifest = { devDependencies: { zerr: '1.0.4' }, scripts: { postinstall: 'touch ran' } };
    const project = installProject(manager, app(manifest), { flags });
    project.shell('rm -f ran');
    expect(project.causeway('swap')).toContain('Swapped zerr 1.0.4');
    expect([has(project, 'ran'), has(project, 'node_modules/zerr')]).toEqual([false, false]);
    expect(project.resolve(CHAIN)).toEqual(['verror-compat']);
    expect(project.resolve([['.', 'zerr']], project.cloneAndInstall())).toEqual(['zerr-compat']);
  });
});

it.each(['npm', 'pnpm 12', 'Yarn 1', 'Yarn 4', 'Bun'])(
  '%s installs nothing into a fresh checkout',
  (manager) => {
    const project = installProject(manager, app());
    const folder = project.clone();
    const { status, stdout } = causeway(folder, ['swap'], project.env);
    expect([status, stdout]).toEqual([0, expect.stringContaining('only its files were changed')]);
    expect(has({ folder }, 'node_modules/vasync')).toBe(false);
    run(folder, [MANAGERS[manager].bin, ...MANAGERS[manager].frozen], { env: project.env });
    expect(project.resolve(CHAIN, folder)).toEqual(['verror-compat']);
  },
);

it("Plug'n'Play: a committed loader is no install, and is named for the commit", () => {
  const project = installProject("Yarn 4, Plug'n'Play", app());
  project.shell('rm -r .yarn');
  expect(project.causeway('swap')).toMatch(/only its files were changed.*\nCommit .*\.pnp\.cjs/);
});

it("Plug'n'Play: a failure after the install restores the loader and the cache", () => {
  const files = { ...app(), '.yarnrc.yml': 'enableGlobalCache: false\n' };
  const project = installProject("Yarn 4, Plug'n'Play", files);
  const state = () => [snapshot(project.folder), project.shell('ls .yarn/cache')];
  const before = state();
  const yarn = MANAGERS['Yarn 4'].command.map((word) => `'${word}'`).join(' ');
  const script = `[ "$2" != --immutable ] && exec ${yarn} "$@"`;
  const env = environmentWith('yarn', ['sh', '-c', script.replaceAll("'", '"'), 'yarn']);
  expect(causeway(project.folder, ['swap'], env).status).toBe(1);
  expect(state()).toEqual(before);
  expect(project.resolve(CHAIN)).toEqual(['verror@1.10.0']);
  expect(project.causeway('swap')).toMatch(/Commit .*\.pnp\.cjs.*\.yarn\/cache/);
});

it.each(['npm', 'Yarn 1'])('%s leaves an install that is out of date to its owner', (manager) => {
  const project = installProject(manager, app({ dependencies: { vasync: '2.2.1', ms: '2.1.3' } }));
  writeFiles(project.folder, { 'node_modules/ms/package.json': { name: 'ms', version: '2.0.0' } });
  expect(project.causeway('swap')).toContain('only its files were changed');
  expect(project.resolve([...CHAIN, ['.', 'ms']])).toEqual(['verror@1.10.0', 'ms@2.0.0']);
});

it.each(['npm', 'Yarn 1'])('%s keeps what scripts and patches did to other packages', (manager) => {
  const source = createProject({
    'package.json': {
      name: 'built',
      version: '1.0.0',
      dependencies: { verror: '1.10.0' },
      scripts: { install: 'echo yes > output' },
    },
    output: '',
  });
  run(source, ['npm', 'pack']);
  const patchPackage = `node '${tool('patch-package/index.js')}'`;
  const project = installProject(manager, {
    ...app({
      dependencies: { vasync: '2.2.1', built: 'file:./built.tgz' },
      scripts: { postinstall: patchPackage, prepare: 'touch prepared' },
    }),
    'built.tgz': readFileSync(join(source, 'built-1.0.0.tgz')),
    'patches/vasync+2.2.1.patch': [
      'diff --git a/node_modules/vasync/lib/vasync.js b/node_modules/vasync/lib/vasync.js',
      '--- a/node_modules/vasync/lib/vasync.js',
      '+++ b/node_modules/vasync/lib/vasync.js',
      '@@ -1,1 +1,2 @@',
      '+// patched',
      ' /*',
      '',
    ].join('\n'),
  });
  const state = () =>
    project.shell('cat node_modules/built/output; head -1 node_modules/vasync/lib/vasync.js');
  expect(state()).toBe('yes\n// patched\n');
  project.shell('rm prepared');
  project.causeway('swap');
  expect([state(), has(project, 'prepared')]).toEqual(['yes\n// patched\n', false]);
});

it('names the way out when the install needs a flag', () => {
  const dependencies = { vasync: '2.2.1', ajv: '8.17.1', 'ajv-keywords': '3.5.2' };
  const project = installProject('npm', app({ dependencies }), { flags: ['--legacy-peer-deps'] });
  const before = committed(project.folder);
  expect(causeway(project.folder, ['swap'], project.env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"-- --legacy-peer-deps"'),
  });
  expect(committed(project.folder)).toEqual(before);
});

it.each(['npm', 'pnpm'])('restores every file when a real %s is interrupted', async (manager) => {
  const project = installProject(manager, app());
  project.causeway('swap');
  // With the locked versions gone from the record, the manager has to ask the registry, which hangs.
  const record = JSON.parse(committed(project.folder)['causeway-swap.json']);
  writeFiles(project.folder, { 'causeway-swap.json': { ...record, lockfiles: [] } });
  const before = committed(project.folder);
  const registry = createServer().listen(0, '127.0.0.1');
  await once(registry, 'listening');

  const flags = [`--registry=http://127.0.0.1:${registry.address().port}/`];
  const env = { ...process.env, ...project.env };
  const child = spawn(process.execPath, [BIN, 'unswap', '--', ...flags], {
    cwd: project.folder,
    env,
  });
  await once(registry, 'request');
  child.kill('SIGINT');
  const [exitCode] = await once(child, 'exit');
  registry.close().closeAllConnections();

  expect(exitCode).toBe(130);
  expect(committed(project.folder)).toEqual(before);
  project.manage(MANAGERS[manager].frozen);
  expect(project.resolve(CHAIN)).toEqual(['verror-compat']);
});
