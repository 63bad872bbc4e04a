// The folder in which a new file does no harm.
import { dirname, join } from 'node:path';
import { isInside, relativePath, shownPath } from '../../../project/files';
import { UserError } from '../../../user-error';
import type { Build } from '../../read/builds';
import type { Codebase } from '../../read/codebase';
import { isCollected } from '../../read/collected';
import { isForDevelopment, isTest, SOURCE_FOLDER } from '../../read/roles';
import type { Source } from '../../read/source';

/** Whether `importer` can import a file at `path` without moving the output of a build. */
export function keepsBuild(codebase: Codebase, importer: Source, path: string): boolean {
  // Another package is imported by its name, and the build of a test has the sources in it already.
  if (codebase.packageOf(path) !== importer.package || isTest(importer.package, importer.path))
    return true;
  return buildsOf(codebase, importer).every(({ top }) => isInside(top, path));
}

/** For files of one package and one language: the top of their source tree, or else the package's folder. */
export function homeFor(codebase: Codebase, importers: Source[]): string {
  const [first] = importers as [Source];
  const own = first.package;
  const isShipped = ({ path }: Source): boolean => !isForDevelopment(own, path);
  const isBuilt = (source: Source): boolean => buildsOf(codebase, source).length > 0;
  const isInSources = (source: Source): boolean => SOURCE_FOLDER.test(topNameOf(source));
  const leading = [isShipped, isBuilt, isInSources].reduce(narrowedBy, importers);
  const model = mostCommon(leading, topNameOf);

  // In a package that TypeScript builds, a file outside the sources could be drawn into that build.
  const tops = (isBuilt(model) ? buildsOf : nearBuildsOf)(codebase, model)
    .map(({ top }) => top)
    .filter((top) => isInside(own.folder, top) && !isForDevelopment(own, join(top, 'any')))
    .sort((a, b) => b.length - a.length);
  const [tree = own.folder] = tops;
  const inTree = isShipped(model) && isInside(tree, model.path) && tree === own.folder;
  const candidates = [...(inTree ? [join(tree, topNameOf(model))] : []), tree];
  const home = candidates.find((folder) => !isCollected(codebase, folder));
  if (home !== undefined) return home;
  throw new UserError(
    `Every file in ${shownPath(tree) || 'this folder'} may get loaded, so the local class can't go there. Say where it goes with --local <file>.`,
  );
}

function buildsOf({ builds }: Codebase, { path, isTypeScript }: Source): Build[] {
  return builds
    .around(path)
    .filter(({ top, files }) => files.has(path) || (isTypeScript && isInside(top, path)));
}

function nearBuildsOf({ builds }: Codebase, { path, isTypeScript }: Source): Build[] {
  return isTypeScript ? builds.around(path) : [];
}

/** 'src' for `src/a/b.js`, and '.' for a file in the package's own folder. */
function topNameOf({ package: { folder }, path }: Source): string {
  return relativePath(folder, dirname(path)).split('/')[0] || '.';
}

/** Those that pass the test, or all of them if none does. */
function narrowedBy(sources: Source[], test: (source: Source) => boolean): Source[] {
  return sources.some(test) ? sources.filter(test) : sources;
}

function mostCommon(sources: Source[], keyOf: (source: Source) => string): Source {
  const counts = new Map<string, number>();
  for (const key of sources.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return sources.find((source) => counts.get(keyOf(source)) === most) as Source;
}
