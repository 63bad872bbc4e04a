// The place in which a new file does no harm.
import { dirname, join } from 'node:path';
import { ancestorsOf, isInside, relativePath, shownPath } from '../../../project/files';
import { UserError } from '../../../user-error';
import type { Codebase } from '../../read/codebase';
import { whyCollected } from '../../read/collected';
import { wouldInclude } from '../../read/configs';
import { isForDevelopment, isTest, SOURCE_FOLDER } from '../../read/roles';
import type { Source } from '../../read/source';

/** Whether `importer` can import a file at `path` without moving the output of a build. */
export function keepsBuild(codebase: Codebase, importer: Source, path: string): boolean {
  // Another package is imported by its name, and the build of a test has the sources in it already.
  if (codebase.packageOf(path) !== importer.package || isTest(importer.package, importer.path))
    return true;
  return topsOf(codebase, importer).every((top) => isInside(top, path));
}

/**
 * For files of one package and one language: at the top of their source tree if it can be, and else
 * further up or further down. `namesIn` gives the names that the module could have in a folder.
 */
export function homeFor(
  codebase: Codebase,
  importers: Source[],
  namesIn: (folder: string) => string[],
): string {
  const model = leaderOf(codebase, importers);
  const config = codebase.configs.of(model.path);
  const isLeftOut = (path: string): boolean =>
    config !== undefined && config.included.has(model.path) && !wouldInclude(config, path);

  const reasons = new Set<string>();
  let leftOut: string | undefined;
  for (const folder of foldersFor(codebase, model)) {
    const collected = whyCollected(codebase, folder);
    const paths = collected ? [] : namesIn(folder);
    const reason = collected ?? whyUnfit(codebase, paths[0] as string);
    const path = reason ? paths.find((other) => !whyUnfit(codebase, other)) : paths[0];
    if (path && !isLeftOut(path)) return path;
    leftOut ??= path;
    reasons.add(
      `${shownPath(folder) || '.'}: ${path ? `${shownPath(config?.path ?? '')} would not include it` : reason}`,
    );
  }
  // TypeScript also compiles what is imported, but a composite project has to list every file.
  if (leftOut && !config?.options.composite) return leftOut;
  const opening = 'The local module has no safe place. Say where it goes with --local <file>.';
  throw new UserError([opening, ...reasons].join('\n  '));
}

/** Why a file there would not last, if it wouldn't. */
export function whyUnfit(codebase: Codebase, path: string): string | undefined {
  if (codebase.isBuildOutput(path)) return 'it is build output';
  return codebase.git.ignoredAmong([path]).size > 0 ? 'git would ignore it' : undefined;
}

/** The importer that has the most say: one that is shipped, built and among the most sources. */
function leaderOf(codebase: Codebase, importers: Source[]): Source {
  const isShipped = (source: Source): boolean => !isForDevelopment(source.package, source.path);
  const isBuilt = (source: Source): boolean => topsOf(codebase, source).length > 0;
  const isInSources = (source: Source): boolean => SOURCE_FOLDER.test(topNameOf(source));
  return mostCommon([isShipped, isBuilt, isInSources].reduce(narrowedBy, importers), topNameOf);
}

/** Best first. */
function foldersFor(codebase: Codebase, model: Source): Set<string> {
  const own = model.package;
  // In a package that TypeScript builds, a file outside the sources could be drawn into that build.
  const nearTops = model.isTypeScript
    ? codebase.configs.around(model.path).flatMap(({ top }) => top ?? [])
    : [];
  const ownTops = topsOf(codebase, model);
  const [tree = own.folder] = (ownTops.length > 0 ? ownTops : nearTops)
    .filter((top) => isInside(own.folder, top) && !isForDevelopment(own, join(top, 'any')))
    .sort((a, b) => b.length - a.length);
  const isShipped = !isForDevelopment(own, model.path);
  const first = isShipped && tree === own.folder ? [join(tree, topNameOf(model))] : [];
  const below = [...ancestorsOf(dirname(model.path))].filter((folder) => isInside(tree, folder));
  // A loader may well go down into subfolders.
  const isOpen = (folder: string): boolean =>
    below.every(
      (above) => above === folder || !isInside(above, folder) || !whyCollected(codebase, above),
    );
  return new Set([...first, tree, ...below.toReversed().filter(isOpen)]);
}

/** The folder that each build of this file mirrors. */
function topsOf({ configs }: Codebase, { path, isTypeScript }: Source): string[] {
  return configs
    .around(path)
    .flatMap(({ top, included }) =>
      top && (included.has(path) || (isTypeScript && isInside(top, path))) ? top : [],
    );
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
