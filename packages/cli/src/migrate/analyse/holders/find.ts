import type { Blocker } from '../obstacles/blockers';
import { reachFinder } from '../obstacles/reach';
import type { Survey } from '../survey';
import type { Import } from '../uses/use';
import type { Holder, Moves } from './holder';
import { holdersAmongUses, holdersOutsidePaths } from './of-classes';
import { holdersOfMethods } from './of-methods';
import { Ties } from './ties';

/** The holders of each import that has any. `known` are those that an earlier try has found. */
export function findHolders(
  survey: Survey,
  moves: Moves,
  blockers: Blocker[],
  known: Holder[],
): Map<Import, Holder[]> {
  const { flows, widened } = survey;
  const reachOf = reachFinder(flows.codebase);
  const ties = new Ties(moves, widened, reachOf);
  const ofStaying = (origin: Import): Holder[] =>
    origin.file ? [] : [...holdersAmongUses(origin, moves), ...ties.holdersFor(origin)];
  const holds = (holder: Holder, origin: Import): boolean =>
    holder.holds(origin) && (holder.isCertain || reachOf(holder.place.path)(origin.source.path));

  // A run over the whole project goes ahead, and lists what it could not rewrite.
  const inCode = flows.codebase.isWholeSelected()
    ? []
    : [...holdersOfMethods(survey), ...holdersOutsidePaths(flows, moves, blockers)];
  const staying = flows.imports.filter(
    (origin) =>
      !origin.source.isSelected || (origin.library.name === 'rerror' && !moves.has(origin)),
  );
  let holders = [...known, ...inCode, ...staying.flatMap(ofStaying)];

  // An import that is held stays too, so its uses can hold others.
  const held = new Map<Import, Holder[]>();
  while (holders.length > 0) {
    const next: Holder[] = [];
    for (const origin of [...moves.keys()].filter((one) => !held.has(one))) {
      const own = holders.filter((holder) => holds(holder, origin));
      if (own.length === 0) continue;
      held.set(origin, own);
      next.push(...ofStaying(origin));
    }
    holders = next;
  }
  return held;
}
