// What a person would do next about one version of a library.
import semver from 'semver';
import { hasLocalModule, wayOff } from '../libraries';
import type { Edit } from '../text/edit';
import type { Group } from '../tree/groups';
import { labelOf } from '../tree/package';
import { VERSION } from '../version';

interface Reach {
  direct: boolean;
  dev: boolean;
  /** A package that can be published has it as a dependency. */
  published: boolean;
}

/** `edits` are those that an earlier swap has made to the manifests. */
export function adviceFor(group: Group, reach: Reach, edits: Edit[]): string | undefined {
  const [{ status }] = group;
  if (status === 'swapped') return forShim(group, edits);
  if (status === 'uncovered') return forUncovered(group, reach);
  if (reach.direct) return forOwnCode(group, reach);
  return reach.dev
    ? 'Only development tools bring it in, so a swap gains little. Nothing that you deploy would change.'
    : 'Run "causeway swap" to replace it under the packages that use it.';
}

function forOwnCode([{ library, installed }]: Group, { published }: Reach): string {
  const { name } = library;
  const leave = wayOff(name, installed.version);
  if (hasLocalModule(name, installed.version))
    return `${leave} Or run "causeway swap" to keep its API without its dependencies.`;
  return published
    ? `A swap would not reach the users of your package. ${leave}`
    : 'Run "causeway swap" to get the shim, and then "causeway migrate --to native" for a standard cause.';
}

function forShim([{ library, installed, reason }]: Group, edits: Edit[]): string | undefined {
  if (reason) return 'Run "causeway swap" to give it the original.';
  if (!semver.valid(installed.version) || semver.gte(installed.version, VERSION)) return undefined;
  // `swap` leaves a shim alone that the user has installed by hand.
  const isOurs = edits.some(({ value }) => value.includes(library.shim));
  return isOurs
    ? `"causeway swap" would update it to ${VERSION}.`
    : `You installed it yourself. Install ${library.shim} ${VERSION} in the same way to update it.`;
}

function forUncovered(group: Group, { direct, dev }: Reach): string {
  const [{ library, installed }] = group;
  const isNewer = semver.valid(installed.version) && semver.gtr(installed.version, library.covered);
  if (isNewer) return 'It is newer than the releases that the shim replaces, so keep it.';
  if (direct) return `Upgrade it to ${library.covered}, run your tests, and scan again.`;
  if (dev) return 'Only development tools bring it in, so it can stay.';
  // The first step of a path is one of the project's own packages, and the second one that it can upgrade.
  const upgradable = new Set(group.map(({ path, dependent }) => path[1] ?? labelOf(dependent)));
  return `Try a newer release of ${[...upgradable].join(' and ')}, which may bring a covered version, or none.`;
}
