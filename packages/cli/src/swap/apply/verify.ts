import { labelOf } from '../../tree/package';
import { usesAmong, type Use } from '../../tree/uses';
import type { Edge } from '../../tree/walk';

const describe = ({ dependent, installed }: Use): string =>
  `${labelOf(dependent)} resolves ${labelOf(installed)}`;

/** Throws unless each covered use of these names now has the shim, and each other has what it had. */
export function verifySwap(keys: string[], before: Edge[], after: Edge[]): void {
  const usesOf = (edges: Edge[]): Use[] => usesAmong(edges).filter(({ key }) => keys.includes(key));
  const uses = usesOf(after);
  const remaining = uses.find(({ status }) => status === 'covered');
  if (remaining) throw new Error(`After the install, ${describe(remaining)} and not the shim`);
  const misapplied = uses.find(({ status, reason }) => status === 'swapped' && reason);
  if (misapplied) throw new Error(`After the install, ${misapplied.reason}`);

  // An install that was out of date can lose a dependent, which is no fault of the swap's.
  const present = new Set(
    after.flatMap(({ dependent, installed }) => [dependent, installed].map(labelOf)),
  );
  for (const use of usesOf(before)) {
    if (use.status === 'swapped' || !present.has(labelOf(use.dependent))) continue;
    const now = uses.filter(
      ({ key, dependent }) => key === use.key && labelOf(dependent) === labelOf(use.dependent),
    );
    const isRight = (other: Use): boolean =>
      use.status === 'covered' ? other.status === 'swapped' : describe(other) === describe(use);
    if (now.some(isRight)) continue;
    throw new Error(
      `Before the install ${describe(use)}, and after it ${now[0] ? labelOf(now[0].installed) : 'nothing'}`,
    );
  }
}

/** Whether a shim of one of these libraries stands in for its original here, under any name but its own. */
export function standsInFor(libraries: string[], { key, library, status }: Use): boolean {
  return status === 'swapped' && libraries.includes(library.name) && key !== library.shim;
}

/** Throws if anything still gets the shim of one of these libraries in its original's place. */
export function verifyUnswap(libraries: string[], after: Edge[]): void {
  const left = usesAmong(after).find((use) => standsInFor(libraries, use));
  if (left) throw new Error(`After the install, ${describe(left)} still`);
}
