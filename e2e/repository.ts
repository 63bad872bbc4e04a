import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, REPOSITORY, run } from '../test/kit/project';

/** A repository of its own with the files of this one, committed or not. */
export function copyRepository() {
  const copy = createProject();
  const files = run(REPOSITORY, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(REPOSITORY, name))))
    cpSync(join(REPOSITORY, file), join(copy, file), { verbatimSymlinks: true });
  for (const args of [
    'init -q -b main',
    'config user.name test',
    'config user.email test@example.com',
    'add .',
    'commit -qm copy',
  ]) {
    run(copy, ['git', ...args.split(' ')]);
  }
  return copy;
}
