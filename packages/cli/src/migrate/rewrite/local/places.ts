// Where local modules go: where `--local` says, or where they serve the most files.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { groupBy } from '../../../group-by';
import { sectionOf } from '../../../project/documents';
import { ancestorsOf, isInside, realPath, relativePath } from '../../../project/files';
import { declaredIn, INSTALLED_FIELDS } from '../../../project/manifest';
import type { Workspace } from '../../../project/project';
import { UserError } from '../../../user-error';
import type { Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import type { Replaceable } from '../../read/library-module';
import { isTypeScript } from '../../read/parse';
import { isForDevelopment } from '../../read/roles';
import { isNodeEsModule } from './ending';
import { homeFor, keepsBuild, whyUnfit } from './home';
import { isImportSyntax, placeOfModule, specifierOf, type Place } from './specifier';

export interface Choice {
  library: Replaceable;
  /** The file that `--local` names. */
  given: string | undefined;
  /** Files that can't import the given module get one of their own. */
  servesAll: boolean;
}

/** The module of each import that can have one. */
export function placeModules(
  codebase: Codebase,
  origins: Import[],
  { library, given, servesAll }: Choice,
): Map<Import, Place> {
  const placed = new Map<Import, Place>();
  const byPackage = groupBy(origins, ({ source }) => source.package);
  const dependents = dependentsOf([...byPackage.keys()]);
  const mayReach = ({ path }: Place): Import[] => {
    const own = codebase.packageOf(path);
    return [own, ...(dependents.get(own.manifest.name) ?? [])].flatMap(
      (one) => byPackage.get(one) ?? [],
    );
  };
  const servedBy = (place: Place, isGiven = false): Import[] =>
    mayReach(place).filter(
      (origin) =>
        !placed.has(origin) &&
        (isGiven || isSafeChoice(codebase, place, origin)) &&
        specifierOf(codebase, place, origin.source.path, isImportSyntax(origin)) !== undefined &&
        keepsBuild(codebase, origin.source, place.path),
    );
  const take = (place: Place, isGiven = false): void =>
    servedBy(place, isGiven).forEach((origin) => placed.set(origin, place));

  const existing = [...codebase.ownModules].flatMap(([path, module]) =>
    module.entry === 'local' && module.library.name === library
      ? placeOfModule(codebase, path)
      : [],
  );
  const taken: string[] = [];
  if (given !== undefined) {
    const place = givenPlace(codebase, given, origins, existing, library);
    take(place, true);
    taken.push(place.path);
    if (!servesAll) return placed;
  }
  existing.forEach((place) => take(place));

  // A package may have several builds, so a round can leave files that need a module of their own.
  let before = -1;
  while (placed.size > before) {
    before = placed.size;
    groupsOf(origins.filter((origin) => !placed.has(origin)))
      .map((group) => newPlace(codebase, group, taken))
      .map((place) => ({ place, count: servedBy(place).length }))
      .sort((a, b) => b.count - a.count)
      .forEach(({ place }) => take(place));
  }
  return placed;
}

/** The packages that depend on each name. */
function dependentsOf(packages: Workspace[]): Map<unknown, Workspace[]> {
  const pairs = packages.flatMap((own) =>
    declaredIn(own.manifest, INSTALLED_FIELDS).map(([name]) => ({ name, own })),
  );
  const byName = groupBy(pairs, ({ name }) => name);
  return new Map([...byName].map(([name, found]) => [name, found.map(({ own }) => own)]));
}

/** The imports that could share a module: those of one package, extension and module syntax. */
function groupsOf(origins: Import[]): Import[][] {
  const importers = origins.filter(({ source }) => !/\.d\.[cm]?ts$/.test(source.path));
  const keyOf = (origin: Import): string =>
    [origin.source.package.folder, extensionOf(origin.source.path), isImportSyntax(origin)].join();
  return [...groupBy(importers, keyOf).values()];
}

/** Unasked, a module serves only files of its own kind, and no other package if a bundler may drop it. */
function isSafeChoice(codebase: Codebase, { path, isEsModule }: Place, origin: Import): boolean {
  if (origin.source.isTypeScript !== isTypeScript(path) || isImportSyntax(origin) !== isEsModule)
    return false;
  const own = codebase.packageOf(path);
  // What is shipped must not come to import a file that is not.
  const isShipped = !isForDevelopment(own, path);
  if (own === origin.source.package) return isShipped || isForDevelopment(own, origin.source.path);
  const { build } = sectionOf(own.manifest, 'scripts');
  return isShipped && (isTypeScript(path) ? /\btsc\b/.test(String(build)) : build === undefined);
}

function newPlace(codebase: Codebase, group: Import[], taken: string[]): Place {
  const [first] = group as [Import];
  const extension = extensionOf(first.source.path);
  const path = homeFor(
    codebase,
    group.map(({ source }) => source),
    (folder) => freePaths(folder, extension, taken),
  );
  taken.push(path);
  return { path, isEsModule: isImportSyntax(first) };
}

function extensionOf(path: string): string {
  return /\.[cm]?[jt]s(?=x?$)/.exec(path)?.[0] ?? '.js';
}

/** The first two that are free. A file or folder of the same name with another extension would make imports ambiguous. */
function freePaths(folder: string, extension: string, taken: string[]): [string, string] {
  const names = [
    ...readdirSync(folder),
    ...taken.filter((path) => dirname(path) === folder).map((path) => basename(path)),
  ];
  const stems = names.map((name) => name.replace(/\..*/, '').toLowerCase());
  const free: string[] = [];
  for (let number = 0; free.length < 2; number++) {
    const stem = ['errors', 'local-errors'][number] ?? `local-errors-${number}`;
    if (!stems.includes(stem)) free.push(join(folder, stem + extension));
  }
  return free as [string, string];
}

function givenPlace(
  codebase: Codebase,
  given: string,
  origins: Import[],
  existing: Place[],
  library: string,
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
  if (library === 'verror' && codebase.ownModules.get(path)?.entry === 'earlier') {
    const folder = dirname(path);
    path =
      existing.find((other) => dirname(other.path) === folder)?.path ??
      freePaths(folder, extensionOf(path), [])[0];
  }
  const known = existing.find((other) => other.path === path);
  if (known) return known;
  if (existsSync(path))
    throw new UserError(
      `${path} exists, and causeway did not write it for ${library}. Give --local the name of a new file.`,
    );
  const unfit = whyUnfit(codebase, path);
  if (unfit)
    throw new UserError(
      `The local module can't go in ${given}, since ${unfit}. Give --local another file.`,
    );

  const isTyped = isTypeScript(path);
  const isOtherLanguage = origins.every(({ source }) => source.isTypeScript !== isTyped);
  if (origins.length > 0 && isOtherLanguage && !codebase.configs.of(path)?.options.allowJs) {
    const [language, extension] = isTyped ? ['JavaScript', '.js'] : ['TypeScript', '.ts'];
    throw new UserError(
      `The files that use ${library} are ${language}, and could not import ${given}. Give --local a ${extension} file.`,
    );
  }
  const isByImport = origins.every(isImportSyntax) && !path.endsWith('.cjs');
  return { path, isEsModule: isTyped || isNodeEsModule(codebase, path) || isByImport };
}
