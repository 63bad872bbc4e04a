import type { Use } from './uses';

/** The uses of one version of a library, which are all covered, all swapped, or all left for one reason. */
export type Group = [Use, ...Use[]];

/** Sorted by name and version. */
export function groupUses(uses: Use[]): Group[] {
  const groups = new Map<string, Group>();
  for (const use of uses) {
    const key = [use.library.name, use.installed.version, use.status, use.reason].join('\n');
    const group = groups.get(key);
    if (group) group.push(use);
    else groups.set(key, [use]);
  }
  const order = new Intl.Collator('en', { numeric: true });
  return [...groups].sort(([a], [b]) => order.compare(a, b)).map(([, group]) => group);
}

/** For each dependent, the shortest way from one of the project's packages to it. */
export function pathsOf(group: Group): string[][] {
  return [...new Map(group.map(({ path }) => [path.join(), path])).values()];
}
