import semver from 'semver';
import { libraryOfShim } from '../../libraries';
import { labelOf, type Package } from '../../tree/package';
import { usesAmong } from '../../tree/uses';
import type { Edge } from '../../tree/walk';

/** Both are labels, such as `ms@2.1.2`. */
export interface Move {
  from: string;
  to: string;
}

/** Where a dependent gets another version of a package, the legacy libraries and their shims aside. */
export function movesBetween(before: Edge[], after: Edge[]): Move[] {
  const now = versionsByDependent(after);
  const moves = new Map<string, Move>();
  for (const [id, labels] of versionsByDependent(before)) {
    const [to] = now.get(id) ?? [];
    for (const from of labels)
      if (to && !now.get(id)?.has(from)) moves.set(`${from} ${to}`, { from, to });
  }
  return [...moves.values()];
}

function versionsByDependent(edges: Edge[]): Map<string, Set<string>> {
  const legacy = new Set(usesAmong(edges).map(({ installed }) => installed));
  const versions = new Map<string, Set<string>>();
  for (const { dependent, key, installed } of edges) {
    if (legacy.has(installed) || installed.isLinked || !semver.valid(installed.version)) continue;
    const id = `${labelOf(dependent)} ${key}`;
    versions.set(id, (versions.get(id) ?? new Set<string>()).add(labelOf(installed)));
  }
  return versions;
}

/** The packages that were in the tree, and no longer are. One that has only changed its version doesn't count. */
export function departuresBetween(before: Edge[], after: Edge[]): Package[] {
  const remaining = new Set(after.map(({ installed }) => labelOf(installed)));
  const replaced = new Set(movesBetween(before, after).map(({ from }) => from));
  const gone = before
    .map(({ installed }): [string, Package] => [labelOf(installed), installed])
    .filter(
      ([label, found]) =>
        !remaining.has(label) && !replaced.has(label) && !libraryOfShim(found.name),
    );
  return [...new Map(gone).values()];
}
