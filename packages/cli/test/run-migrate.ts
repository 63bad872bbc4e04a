import { vi } from 'vitest';
import { createProject } from '../../../test/kit/project';
import { migrate as command } from '../src/migrate/migrate';
import { snapshot } from './causeway';

/**
 * Runs `migrate --write` on a folder or on new files, and gives its JSON with the files after it.
 * It runs in this process, since starting the checker anew would be most of each test's time.
 */
export async function migrate(files, to, { paths = [], ...options } = {}) {
  const project =
    typeof files === 'string' ? files : createProject({ 'package.json': {}, ...files });
  const before = process.cwd();
  const [stdout] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  process.chdir(project);
  try {
    await command(paths, { to, write: true, json: true, ...options });
    return { ...JSON.parse(stdout.mock.calls[0][0]), files: snapshot(project), project };
  } finally {
    process.chdir(before);
    vi.restoreAllMocks();
  }
}
