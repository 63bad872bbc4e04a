// These run `migrate` in this process, since starting the checker anew would be most of each test's time.
import { stripVTControlCharacters } from 'node:util';
import { vi } from 'vitest';
import { createProject } from '../../../test/kit/project';
import { migrate as command } from '../src/migrate/migrate';
import { snapshot } from './causeway';

/** What `migrate` prints in this folder. */
export async function outputOfMigrate(project, { paths = [], ...options }) {
  const before = process.cwd();
  const [stdout] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  process.chdir(project);
  try {
    await command(paths, options);
    return stripVTControlCharacters(stdout.mock.calls.map(([text]) => text).join(''));
  } finally {
    process.chdir(before);
    vi.restoreAllMocks();
  }
}

/** Runs `migrate --write` on a folder or on new files, and gives its JSON with the files after it. */
export async function migrate(files, to, options = {}) {
  const project =
    typeof files === 'string' ? files : createProject({ 'package.json': {}, ...files });
  const output = await outputOfMigrate(project, { to, write: true, json: true, ...options });
  return { ...JSON.parse(output), files: snapshot(project), project };
}
