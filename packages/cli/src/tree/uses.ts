import semver from 'semver';
import { libraryNamed, libraryOfShim, whyUncovered, type Library } from '../libraries';
import { labelOf, type Package } from './package';
import type { Edge, Tree } from './walk';

/** One package's dependency on a legacy library, or on its shim. */
export interface Use extends Edge {
  library: Library;
  status: 'covered' | 'uncovered' | 'swapped';
  /** Why it is not covered. For a swapped one, why it should not have been. */
  reason?: string | undefined;
}

/** The uses that are installed, then those that only the lockfile has. */
export function findUses({ installed, locked }: Tree): Use[] {
  const idOf = ({ dependent, key, installed: found }: Use): string =>
    [labelOf(dependent), key, labelOf(found)].join(' ');
  const uses = usesAmong(installed);
  const known = new Set(uses.map(idOf));
  return [...uses, ...usesAmong(locked).filter((use) => !known.has(idOf(use)))];
}

export function usesAmong(edges: Edge[]): Use[] {
  return edges.flatMap(toUse);
}

function toUse(edge: Edge): Use | [] {
  const { name, version, isLinked, workspace } = edge.installed;
  const shimmed = libraryOfShim(name);
  if (shimmed)
    return { ...edge, library: shimmed, status: 'swapped', reason: whyMisapplied(edge, shimmed) };

  const library = libraryNamed(name);
  if (!library || isLinked || workspace) return [];
  const reason = whyUnreachable(edge.installed) ?? whyUncovered(library, version);
  return { ...edge, library, status: reason ? 'uncovered' : 'covered', reason };
}

export function whyUnreachable({ isBundled, isShrinkwrapped }: Package): string | undefined {
  if (isBundled)
    return 'it is bundled inside the tarball of another package, where no override reaches';
  return isShrinkwrapped
    ? 'the npm-shrinkwrap.json of another package pins it, where no override reaches'
    : undefined;
}

// An override also catches a dependent that was added after the swap.
function whyMisapplied({ key, range, dependent }: Edge, library: Library): string | undefined {
  const isForeign =
    key === library.name &&
    range &&
    semver.validRange(range) &&
    !semver.intersects(range, library.covered);
  return isForeign
    ? `${labelOf(dependent)} asks for ${key} ${range}, which ${library.shim} does not cover`
    : undefined;
}
