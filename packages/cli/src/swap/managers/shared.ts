// What more than one manager does in the same way.
import { sectionOf, type Document } from '../../project/documents';
import type { Patch } from '../../project/patches';
import { splitName } from '../../tree/lockfile/graph';
import type { Package } from '../../tree/package';
import type { Draft, Place } from '../model/draft';
import { transitive, vendored, type Target } from '../model/target';
import type { Override, Scope } from './manager';

export const OVERRIDES: Place = { file: 'package.json', path: ['overrides'] };
export const RESOLUTIONS: Place = { file: 'package.json', path: ['resolutions'] };

export const OR_REGISTRY = 'or publish the shims to your registry and use --from-registry';

/** Where one place hides another, only the one in use counts. If none is, it is the first. */
export function placeInUse(places: Place[], draft: Draft): Place {
  return places.find((place) => draft.hasEntries(place)) ?? (places[0] as Place);
}

export function when(holds: unknown, ...items: string[]): string[] {
  return holds ? items : [];
}

export function omitting(dev: boolean, optional: boolean): Scope['omitted'] {
  return (['dev', 'optional'] as const).filter((kind) => ({ dev, optional })[kind]);
}

export function omitFlags({ omitted }: Scope): string[] {
  return omitted.map((kind) => `--omit=${kind}`);
}

/** One override for the name or, if an uncovered version shares it, one for each dependent. */
export function byDependent(
  { key, covered, uncovered }: Target,
  value: string,
  selectorOf: (dependent: Package) => string,
): Override[] {
  if (uncovered.length === 0) return [[[key], value]];
  return transitive(covered).map(({ dependent }) => [[selectorOf(dependent) + key], value]);
}

/** Overrides by dependent don't name the project's own packages, and some skip an alias. */
export function missedByDependent(
  { key, library, covered, uncovered }: Target,
  draft: Draft,
): string[] {
  return uncovered.length > 0 || key !== library.name ? draft.manifestsOf(covered) : [];
}

export function limitOfAdding(manager: string, targets: Target[]): string | undefined {
  const [shim] = vendored(targets);
  return (
    shim &&
    `"${manager} add ${shim.key}" goes wrong while it is overridden. To depend on it from another package or field, write its range into that package.json by hand, and run "causeway swap".`
  );
}

export function limitOfUpdating(command: string): string {
  return `"${command}" can copy the shim's path into the dependencies of a package that you publish. Run "causeway swap" afterwards to take it out; "causeway scan --check" fails until you do.`;
}

export function patchedDependencies(file: string, settings: Document | undefined): Patch[] {
  return Object.keys(sectionOf(settings, 'patchedDependencies')).map((key) => ({
    name: splitName(key)[0],
    file,
  }));
}
