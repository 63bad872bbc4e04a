import type { Library } from '../../libraries';
import { whyUnreachable, type Use } from '../../tree/uses';

/** Where a shim is to be installed from. */
export interface Source {
  shim: string;
  version: string;
  /** The versions of Node that it runs on. */
  node: string;
  /** Missing for the registry. */
  tarball?: { file: string; bytes: Buffer; version: string };
}

/** One name that is to lead to a shim. */
export interface Target {
  /** The name that dependents load it by. */
  key: string;
  library: Library;
  source: Source;
  /** The uses whose version the shim covers, whether or not they are swapped already. */
  covered: Use[];
  /** Uses of the same name that an override could reach, and must not. */
  uncovered: Use[];
}

export type SourceOf = (library: Library, covered: Use[]) => Source;

export function findTargets(uses: Use[], sourceOf: SourceOf): Target[] {
  const covered = uses.filter(({ reason }) => reason === undefined);
  return [...new Map(covered.map(({ key, library }) => [key, library]))].map(([key, library]) => ({
    key,
    library,
    source: sourceOf(
      library,
      covered.filter((use) => use.library === library),
    ),
    covered: covered.filter((use) => use.key === key),
    uncovered: uses.filter(
      (use) => use.key === key && use.reason && !whyUnreachable(use.installed),
    ),
  }));
}

export function vendored(targets: Target[]): Target[] {
  return targets.filter(({ source }) => source.tarball);
}

export function tarballsOf(targets: Target[]): string[] {
  return targets.flatMap(({ source }) => source.tarball?.file ?? []);
}

/** The uses whose dependent is an installed package, and not one of the project's own. */
export function transitive(uses: Use[]): Use[] {
  return uses.filter(({ dependent }) => !dependent.workspace);
}

/** Whether an install for production has any of them. */
export function ships(uses: Use[]): boolean {
  return uses.some(({ isDev }) => !isDev);
}
