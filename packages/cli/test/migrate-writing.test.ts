// A run writes every file or none.
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, tryRun } from '../../../test/kit/project';
import { BIN, causeway, causewayWithFileLimit, snapshot } from './causeway';

const SOURCE = "const VError = require('verror');\nnew VError('m');";
const FILES = { 'package.json': {}, 'lib/a.js': SOURCE, 'lib/b/b.js': SOURCE, 'lib/c.js': SOURCE };
const ARGS = ['migrate', '--to', 'local', '--write'];

it.each([
  ['lib/c.js', 0o444, 'lib/c.js: it is read-only'],
  ['lib/b', 0o555, 'lib/b/b.js: its folder is read-only'],
])('refuses before it writes, when %s is read-only', (path, mode, reason) => {
  const project = createProject(FILES);
  const before = snapshot(project);
  chmodSync(join(project, path), mode);
  const result = causeway(project, ARGS);
  chmodSync(join(project, path), 0o755);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(reason) });
  expect(snapshot(project)).toEqual(before);
});

it.each([
  ['a write fails', "throw new Error('disk full')", 1, 'lib/b/b.js was not written (disk full)'],
  ['it is interrupted', "process.kill(process.pid, 'SIGINT')", 130, 'Interrupted by SIGINT'],
])('restores every file when %s', (_, mishap, status, reason) => {
  const project = createProject({
    ...FILES,
    'mishap.cjs': `const fs = require('fs');
      const { renameSync } = fs;
      let hasHappened = false;
      fs.renameSync = (from, to) => {
        if (to.endsWith('b.js') && !hasHappened) { hasHappened = true; ${mishap}; }
        renameSync(from, to);
      };`,
  });
  const before = snapshot(project);
  expect(tryRun(project, ['node', '--require', './mishap.cjs', BIN, ...ARGS])).toMatchObject({
    status,
    stderr: expect.stringContaining(`${reason}. Every file is restored.`),
  });
  expect(snapshot(project)).toEqual(before);
});

const afterPreload = (project) =>
  tryRun(project, ['node', '--require', './preload.cjs', BIN, ...ARGS]);

it.each([
  ['is over the limit', 47_000, 'No spare copy of lib/c.js could be written'],
  ['grows past the limit', 16_384, 'lib/c.js was not written'],
])('under "ulimit -f", cuts no file short when one %s', (_, size, reason) => {
  const project = createProject({ ...FILES, 'lib/c.js': `${SOURCE}\n//`.padEnd(size, '.') });
  const before = snapshot(project);
  expect(causewayWithFileLimit(project, ARGS, 16)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(
      `${reason} (EFBIG: file too large, write). Every file is restored.`,
    ),
  });
  expect(snapshot(project)).toEqual(before);
});

/** From the moment that b.js is to be replaced, each of these functions of `fs` fails. */
const failingFromB = (...names) => `const fs = require('fs');
  let isBroken = false;
  for (const name of ['renameSync', 'writeFileSync']) {
    const real = fs[name];
    fs[name] = (...args) => {
      isBroken ||= String(args[0]).includes('/lib/b/');
      if (isBroken && ${JSON.stringify(names)}.includes(name)) throw new Error('no room');
      return real(...args);
    };
  }`;

it('restores every file on a disk that stays full', () => {
  const project = createProject({ ...FILES, 'preload.cjs': failingFromB('writeFileSync') });
  const before = snapshot(project);
  expect(afterPreload(project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('(no room). Every file is restored.'),
  });
  expect(snapshot(project)).toEqual(before);
});

it('names a file that it could not restore', () => {
  const preload = failingFromB('writeFileSync', 'renameSync');
  const project = createProject({ ...FILES, 'preload.cjs': preload });
  expect(afterPreload(project)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /not be restored, .* version control: lib\/a\.js \(no room\)\.\n$/,
    ),
  });
});

// The first is called once all is planned, and the second once a file is being written.
it.each([
  ['accessSync', "these can't be written:\n  lib/c.js: it changed during the run"],
  ['renameSync', 'lib/c.js changed during the run. Every file is restored.'],
])('keeps an edit that is saved at its first %s', (name, reason) => {
  const project = createProject({
    ...FILES,
    'preload.cjs': `const fs = require('fs');
      const real = fs.${name};
      fs.${name} = (...args) => { fs.writeFileSync('lib/c.js', '// mine'); return real(...args); };`,
  });
  const before = snapshot(project);
  expect(afterPreload(project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect(snapshot(project)).toEqual({ ...before, 'lib/c.js': '// mine' });
});

it('keeps the mode of a file, and a link to a manifest', () => {
  const manifest = { name: 'lib', version: '1.0.0', files: ['index.js'] };
  const project = createProject({ 'real.json': manifest, 'index.js': SOURCE });
  const at = (file) => join(project, file);
  symlinkSync('real.json', at('package.json'));
  chmodSync(at('index.js'), 0o775);
  expect(causeway(project, [...ARGS, '--local', 'errors.js']).status).toBe(0);
  expect(statSync(at('index.js')).mode & 0o777).toBe(0o775);
  expect(lstatSync(at('package.json')).isSymbolicLink()).toBe(true);
  expect(readFileSync(at('real.json'), 'utf8')).toContain('errors.js');
});
