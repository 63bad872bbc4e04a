import { labelOf } from '../tree/package';
import type { Use } from '../tree/uses';

/** Throws unless each covered use now has the shim, and each other one has what it had. */
export function verifySwap(before: Use[], after: Use[]): void {
  const describe = ({ dependent, installed }: Use): string =>
    `${labelOf(dependent)} resolves ${labelOf(installed)}`;
  const remaining = after.find(({ status }) => status === 'covered');
  if (remaining) throw new Error(`After the install, ${describe(remaining)} and not the shim`);

  const isSameDependency = (a: Use, b: Use): boolean =>
    a.key === b.key && labelOf(a.dependent) === labelOf(b.dependent);
  for (const use of before.filter(({ status }) => status !== 'swapped')) {
    const now = after.filter((other) => isSameDependency(use, other));
    const isRight = (other: Use): boolean =>
      use.status === 'covered' ? other.status === 'swapped' : describe(other) === describe(use);
    if (now.some(isRight)) continue;
    throw new Error(
      `Before the install ${describe(use)}, and after it ${now[0] ? labelOf(now[0].installed) : 'nothing'}`,
    );
  }
  const misapplied = after.find(
    (use) =>
      use.status === 'swapped' && use.reason && !before.some((old) => isSameDependency(old, use)),
  );
  if (misapplied) throw new Error(misapplied.reason);
}
