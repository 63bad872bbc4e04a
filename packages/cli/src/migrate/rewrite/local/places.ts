// Where local modules go: where `--local` says, or where they serve the most files.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { sectionOf } from '../../../project/documents';
import {
  ancestorsOf,
  commonFolder,
  isInside,
  realPath,
  relativePath,
} from '../../../project/files';
import { UserError } from '../../../user-error';
import type { Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { isTypeScript } from '../../read/parse';
import {
  isImportSyntax,
  isNodeEsModule,
  placeOfModule,
  specifierOf,
  type Place,
} from './specifier';

const OUTSIDE_THE_BUILD =
  /(?:^|\/)(?:tests?|spec|e2e|features|examples?|scripts|tools|bin|__\w+__)\/|[._-](?:test|spec)\.\w+$/;

/** The module of each import that can have one. */
export function placeModules(
  codebase: Codebase,
  origins: Import[],
  given: string | undefined,
): Map<Import, Place> {
  const placed = new Map<Import, Place>();
  const servedBy = (place: Place): Import[] =>
    origins.filter(
      (origin) =>
        !placed.has(origin) &&
        specifierOf(codebase, place, origin.source.path, isImportSyntax(origin)) !== undefined &&
        (given !== undefined || isSafeChoice(codebase, place, origin)),
    );
  const take = (place: Place): void =>
    servedBy(place).forEach((origin) => placed.set(origin, place));

  const existing = [...codebase.ownModules].flatMap(([path, { entry }]) =>
    entry === 'local' ? placeOfModule(codebase, path) : [],
  );
  if (given !== undefined) {
    take(givenPlace(codebase, given, origins, existing));
    return placed;
  }
  existing.forEach(take);
  const groups = new Map<string, Import[]>();
  for (const origin of origins.filter(({ source }) => !/\.d\.[cm]?ts$/.test(source.path))) {
    const { path } = origin.source;
    const key = [origin.source.package.folder, extensionOf(path), isImportSyntax(origin)].join();
    groups.set(key, [...(groups.get(key) ?? []), origin]);
  }
  const taken: string[] = [];
  [...groups.values()]
    .map((group) => newPlace(group, taken))
    .map((place) => ({ place, count: servedBy(place).length }))
    .sort((a, b) => b.count - a.count)
    .forEach(({ place }) => take(place));
  return placed;
}

/** Unasked, a module serves only files of its own kind, and no other package if a bundler may drop it. */
function isSafeChoice(codebase: Codebase, { path, isEsModule }: Place, origin: Import): boolean {
  if (origin.source.isTypeScript !== isTypeScript(path) || isImportSyntax(origin) !== isEsModule)
    return false;
  const { folder, manifest } = codebase.packageOf(path);
  if (folder === origin.source.package.folder) return true;
  const { build } = sectionOf(manifest, 'scripts');
  const isShipped = !OUTSIDE_THE_BUILD.test(relativePath(folder, path));
  return isShipped && (isTypeScript(path) ? /\btsc\b/.test(String(build)) : build === undefined);
}

/** Among the files of the top folder that has the most of them, such as `src`. */
function newPlace(group: Import[], taken: string[]): Place {
  const [first] = group as [Import];
  const { folder } = first.source.package;
  const all = group.map(({ source }) => relativePath(folder, source.path));
  const shipped = all.filter((file) => !OUTSIDE_THE_BUILD.test(file));
  const files = shipped.length > 0 ? shipped : all;
  const topOf = (file: string): string => file.slice(0, file.indexOf('/') + 1);
  const [busiest = []] = [...new Set(files.map(topOf))]
    .map((top) => files.filter((file) => topOf(file) === top))
    .sort((a, b) => b.length - a.length);
  const home = commonFolder(busiest.map((file) => dirname(join(folder, file))));
  const path = freePath(home, extensionOf(first.source.path), taken);
  taken.push(path);
  return { path, isEsModule: isImportSyntax(first) };
}

function extensionOf(path: string): string {
  return /\.[cm]?[jt]s(?=x?$)/.exec(path)?.[0] ?? '.js';
}

// A file or folder of the same name with another extension would make imports ambiguous.
function freePath(folder: string, extension: string, taken: string[]): string {
  const files = [...readdirSync(folder).map((name) => join(folder, name)), ...taken];
  const stems = files.map((file) => file.replace(/\.[^\\/]*$/, '').toLowerCase());
  for (let number = 0; ; number++) {
    const stem = join(folder, ['errors', 'local-errors'][number] ?? `local-errors-${number}`);
    if (!stems.includes(stem.toLowerCase())) return stem + extension;
  }
}

function givenPlace(
  codebase: Codebase,
  given: string,
  origins: Import[],
  existing: Place[],
): Place {
  const nearest = [...ancestorsOf(resolve(given))].find(existsSync) as string;
  let path = join(realPath(nearest), relativePath(nearest, resolve(given)));
  if (!/(?<!\.d)\.[cm]?[jt]s$/.test(path))
    throw new UserError(
      `--local needs a JavaScript or TypeScript file, such as src/errors.ts. ${given} is none.`,
    );
  if (!isInside(codebase.root, path))
    throw new UserError(`${path} is outside the project. Give --local a file in ${codebase.root}.`);

  // The classes of release 0.2 take other arguments, so that module stays, and a new one goes beside it.
  if (codebase.ownModules.get(path)?.entry === 'earlier') {
    const folder = dirname(path);
    path =
      existing.find((other) => dirname(other.path) === folder)?.path ??
      freePath(folder, extensionOf(path), []);
  }
  const known = existing.find((other) => other.path === path);
  if (known) return known;
  if (existsSync(path))
    throw new UserError(
      `${path} exists, and causeway did not write it. Give --local the name of a new file.`,
    );

  const isTyped = isTypeScript(path);
  const isOtherLanguage = origins.every(({ source }) => source.isTypeScript !== isTyped);
  if (origins.length > 0 && isOtherLanguage && !codebase.configs.of(path)?.options.allowJs) {
    const [language, extension] = isTyped ? ['JavaScript', '.js'] : ['TypeScript', '.ts'];
    throw new UserError(
      `The files that use verror are ${language}, and could not import ${given}. Give --local a ${extension} file.`,
    );
  }
  const isByImport = origins.every(isImportSyntax) && !path.endsWith('.cjs');
  return { path, isEsModule: isTyped || isNodeEsModule(codebase, path) || isByImport };
}
