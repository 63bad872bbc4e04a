// A run writes every file or none.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, tryRun } from '../../../test/kit/project';
import { BIN, causeway, snapshot } from './causeway';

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
