// A package can ship an npm-shrinkwrap.json. npm before 12 installs what that says below the
// package, whatever the project overrides.
import { join } from 'node:path';
import { execaSync } from 'execa';
import semver from 'semver';
import { libraryNamed } from '../libraries';
import { readDocument, sectionOf, type Document } from '../project/documents';
import { relativePath } from '../project/files';
import { parseLockfile } from './lockfile/read';
import type { Package } from './package';

export const OBEYS_SHRINKWRAPS = '<12';

/** `location` is a folder as npm's lockfile writes it, such as `node_modules/a/node_modules/b`. */
export function isUnderShrinkwrap(lockfile: Document, location: string): boolean {
  const packages = sectionOf(lockfile, 'packages');
  return [...location.matchAll(/\/node_modules\//g)].some(
    ({ index }) => sectionOf(packages, location.slice(0, index)).hasShrinkwrap === true,
  );
}

/** Sets `isShrinkwrapped` on those copies of the legacy libraries that a shrinkwrap holds. */
export function markShrinkwrapped(root: string, packages: Package[]): void {
  const nested = packages.flatMap((found) => {
    const location = found.folder ? relativePath(root, found.folder) : found.lockedId;
    return libraryNamed(found.name) && location?.includes('/node_modules/')
      ? { found, location }
      : [];
  });
  if (nested.length === 0) return;
  // The file in the package proves nothing, since npm only opens it if the registry says that it is there.
  const lockfile =
    parseLockfile(root, 'npm') ?? readDocument(join(root, 'node_modules/.package-lock.json')) ?? {};
  const held = nested.filter(({ location }) => isUnderShrinkwrap(lockfile, location));
  if (held.length === 0 || npmIgnoresShrinkwraps(root)) return;
  for (const { found } of held) found.isShrinkwrapped = true;
}

function npmIgnoresShrinkwraps(cwd: string): boolean {
  const { stdout } = execaSync('npm', ['--version'], { cwd, reject: false, stdin: 'ignore' });
  const version = semver.coerce(stdout);
  return version !== null && !semver.satisfies(version, OBEYS_SHRINKWRAPS);
}
