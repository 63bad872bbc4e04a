// What must be set in the manifests so that the covered uses of one name get the shim, and no others.
import { join, posix } from 'node:path';
import semver from 'semver';
import {
  ALL_FIELDS,
  declaredIn,
  DEPENDENCY_FIELDS,
  fieldsWith,
  isPublishable,
  publishesDependency,
} from '../project/manifest';
import type { Setting } from '../text/edit';
import { splitName } from '../tree/lockfile/graph';
import { labelOf, type Package } from '../tree/package';
import type { Use } from '../tree/uses';
import { UserError } from '../user-error';
import type { Draft } from './draft';
import { is, type Manager } from './manager';
import { placeOfOverrides } from './overrides';
import { specifierOf } from './source';
import { transitive, type Target } from './targets';

type Override = [selector: string[], value: string];

/** `draft` has the manifests as they are without a swap. */
export function settingsFor(draft: Draft, manager: Manager, target: Target): Setting[] {
  const { key, uncovered } = target;
  const value = specifierOf(target.source, manager);
  let overrides: Override[] = [[[key], value]];
  if (manager.kind === 'npm') overrides = npmOverrides(draft, manager, target, value);
  else if (uncovered.length > 0) overrides = byDependent(manager, target, value);

  const { file, path } = placeOfOverrides(draft, manager);
  return [
    ...manifestsToRewrite(draft, manager, target).flatMap((manifest) =>
      rewriteDirect(draft, manager, manifest, target),
    ),
    ...manifestsToAddTo(draft, manager, target).flatMap((manifest) =>
      addDirect(draft, manager, manifest, target),
    ),
    ...overrides.map(([selector, value]) => ({ file, path: [...path, ...selector], value })),
  ];
}

/** A direct dependency keeps its range wherever an override reaches it, as a published one needs. */
function manifestsToRewrite(draft: Draft, manager: Manager, target: Target): string[] {
  const { key, library, source, covered, uncovered } = target;
  const isOutOfReach = ({ dependent, range = '' }: Use): boolean => {
    // At the root, npm refuses an override that differs from the dependency, and Yarn 1 ignores it.
    if (dependent.workspace?.isRoot && (is(manager, 'npm') || is(manager, 'yarn'))) return true;
    if (is(manager, 'npm', '<11')) return !semver.satisfies(source.tarball?.version ?? '', range);
    if (is(manager, 'yarn') && key === library.name) return false;
    // The other overrides by dependent don't name the project's own packages, and Bun's skip an alias.
    return !is(manager, 'npm') && (uncovered.length > 0 || key !== library.name);
  };
  // A shim that was installed by hand is no covered use, but npm refuses it at the root all the same.
  const hasOwnShim = declaredIn(draft.readDocument('package.json'), DEPENDENCY_FIELDS).some(
    ([name, specifier]) => name === key && String(specifier).includes(library.shim),
  );
  const root = is(manager, 'npm') && hasOwnShim ? ['package.json'] : [];
  return [...root, ...manifestsOf(draft, covered.filter(isOutOfReach))];
}

/** The packages that must depend on the shim although they didn't on the original. */
function manifestsToAddTo(draft: Draft, manager: Manager, { source, covered }: Target): string[] {
  // These look for an override's tarball beside the dependent. They never have to if the root
  // depends on the same tarball, since every dependent then finds that copy.
  const looksBeside =
    is(manager, 'npm') ||
    (is(manager, 'bun', '<1.4') && draft.readDocument('package.json').workspaces !== undefined);
  if (looksBeside && source.tarball) return ['package.json'];
  // These apply no override to a peer of the project's own, unless a dependency takes its place.
  return is(manager, 'npm') || is(manager, 'pnpm', '>=12') ? manifestsOf(draft, covered) : [];
}

function manifestsOf(draft: Draft, uses: Use[]): string[] {
  return [...new Set(uses.flatMap(({ dependent }) => draft.manifestOf(dependent) ?? []))];
}

function rewriteDirect(
  draft: Draft,
  manager: Manager,
  file: string,
  { key, source }: Target,
): Setting[] {
  const manifest = draft.readDocument(file);
  if (source.tarball && publishesDependency(manifest, key)) {
    throw new UserError(
      `${join(draft.root, file)} can be published. With ${manager.name}, a swap has to point its dependency on ${key} at a file of yours, and nobody could then install the package. If you never publish it, set "private": true. If you do, leave the library instead, with "causeway migrate --to local".`,
    );
  }
  const value = specifierOf(source, manager, posix.dirname(file));
  return fieldsWith(manifest, key, DEPENDENCY_FIELDS).map((field) => ({
    file,
    path: [field, key],
    value,
  }));
}

function addDirect(
  draft: Draft,
  manager: Manager,
  file: string,
  { key, source }: Target,
): Setting[] {
  const manifest = draft.readDocument(file);
  if (fieldsWith(manifest, key, DEPENDENCY_FIELDS).length > 0) return [];
  // A peer is installed for production too, so an application must not lose it there.
  const isPeer = fieldsWith(manifest, key, ['peerDependencies']).length > 0;
  const field = isPeer && !isPublishable(manifest) ? 'dependencies' : 'devDependencies';
  return [{ file, path: [field, key], value: specifierOf(source, manager, posix.dirname(file)) }];
}

/** One override for the covered range, and a pin for each uncovered copy that it would catch too. */
function npmOverrides(draft: Draft, manager: Manager, target: Target, value: string): Override[] {
  const { key, library, uncovered, source } = target;
  // npm 10 ignores a selector with a range when the override is an alias, so there it has none.
  const hasRange = Boolean(source.tarball) || is(manager, 'npm', '>=11');
  // npm applies a selector to each range that it intersects.
  const isCaught = ({ range = '' }: Use): boolean =>
    !hasRange || (semver.validRange(range) !== null && semver.intersects(range, library.covered));
  // A version in a selector also overrides the dependent's own range, which npm refuses at the root.
  const rootRanges = new Map(declaredIn(draft.readDocument('package.json'), ALL_FIELDS));
  const selectorOf = (dependent: Package): string => {
    const { name, version } = dependent;
    const range = rootRanges.get(name) ?? version;
    return range !== version && semver.satisfies(version, range) ? name : labelOf(dependent);
  };
  const pins = uncovered
    .filter(isCaught)
    .map(({ dependent, installed }): Override => [[selectorOf(dependent), key], installed.version]);
  return [[[hasRange ? `${key}@${library.covered}` : key], value], ...pins];
}

function byDependent(
  { kind }: Manager,
  { key, covered, uncovered }: Target,
  value: string,
): Override[] {
  // To Yarn 1, a workspace is a dependent like any other.
  const reached =
    kind === 'yarn'
      ? covered.filter(({ dependent }) => !dependent.workspace?.isRoot)
      : transitive(covered);
  return reached.map(({ dependent: { name, version }, path }): Override => {
    if (kind === 'yarn-berry') return [[`${name}@npm:${version}/${key}`], value];
    if (kind !== 'yarn') return [[`${name}@${version}>${key}`], value];
    // Yarn 1 can't name a version, so two versions of one dependent are told apart by their paths.
    const hasTwin = uncovered.some(({ dependent }) => dependent.name === name);
    const steps = hasTwin ? path.slice(1).map((label) => splitName(label)[0]) : ['**', name];
    return [[[...steps, key].join('/')], value];
  });
}
