// A build would undo a change to its output, and delete a module that is put there. Where this is
// wrong no harm is done: the file is listed as skipped, and a run that names its folder migrates it.
import { join } from 'node:path';
import { isInside, relativePath } from '../../project/files';
import type { Workspace } from '../../project/project';
import type { Configs } from './configs';

interface Project {
  configs: Configs;
  packageOf(file: string): Workspace;
  has(file: string): boolean;
}

const USUAL_FOLDER = /^(?:dist|build|out)$/;
const EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts'];

/** The folder of build output that has this file, if it is in one. */
export function outputFolderOf(project: Project, path: string): string | undefined {
  for (const { path: config, options, included } of project.configs.around(path)) {
    const folder = options.outDir && join(options.outDir);
    // An `outDir` that has the tsconfig in it has the sources too.
    if (folder && isInside(folder, path) && !isInside(folder, config) && !included.has(path))
      return folder;
  }
  const own = project.packageOf(path).folder;
  const [top = '', ...rest] = relativePath(own, path).split('/');
  if (rest.length === 0) return undefined;
  if (USUAL_FOLDER.test(top)) return join(own, top);
  if (top !== 'lib') return undefined;
  const stem = join(own, 'src', ...rest).replace(/(?:\.d)?\.\w+$/, '');
  return EXTENSIONS.some((extension) => project.has(stem + extension)) ? join(own, top) : undefined;
}
