import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { commonFolder, isInside, realPath } from '../../project/files';
import { findProject } from '../../project/project';
import { UserError } from '../../user-error';

export interface Selection {
  /** All below it is read, because any file can bear on those that are selected. */
  root: string;
  /** The real paths that were named, and stay inside the project. */
  paths: string[];
  /** Those that lead out of it by a link. */
  outside: string[];
}

export function select(given: string[]): Selection {
  const named = (given.length > 0 ? given : ['.']).map((path) => resolve(path));
  const missing = named.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new UserError(`${missing} does not exist. Name files or folders of your project.`);

  const folders = named.map((path) => (statSync(path).isDirectory() ? path : dirname(path)));
  const cwd = process.cwd();
  // Inside the current folder, a link must not get to choose the project.
  const start =
    named.every((path) => isInside(cwd, path)) &&
    folders.some((folder) => realPath(folder) !== folder)
      ? cwd
      : commonFolder(folders);
  const real = realPath(start);
  const fallback = isInside(cwd, real) && !existsSync(join(real, '.git')) ? cwd : real;
  const root = findProject(real)?.root ?? fallback;

  const stays = (path: string): boolean => isInside(root, realPath(path));
  return {
    root,
    paths: named.filter(stays).map((path) => realPath(path)),
    outside: named.filter((path) => !stays(path)),
  };
}
