import { readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { decode } from '../text/encoding';
import { reasonOf, UserError } from '../user-error';

/** The file's bytes, or nothing if there is no such file. */
export function readIfExists(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new UserError(
      `${path} can't be read (${reasonOf(error)}). Check that it is a file you may read.`,
    );
  }
}

/** The file's text in whatever encoding it has, or nothing if there is no such file. */
export function readTextIfExists(path: string): string | undefined {
  const bytes = readIfExists(path);
  return bytes && decode(bytes).text;
}

/** Paths are compared, so all go through the one `realpath` that also settles case and short names. */
export const realPath: (path: string) => string = realpathSync.native;

/** `folder`, then each folder above it. */
export function* ancestorsOf(folder: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

/** A relative path as manifests and reports write it: with forward slashes. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** A path as a report shows it: from the folder where the command was run. */
export function shownPath(path: string): string {
  return relativePath(process.cwd(), path);
}

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== '..' && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The innermost folder that has all of these. */
export function commonFolder(folders: string[]): string {
  const candidates = [...ancestorsOf(folders[0] as string)];
  return candidates.find((candidate) =>
    folders.every((folder) => isInside(candidate, folder)),
  ) as string;
}
