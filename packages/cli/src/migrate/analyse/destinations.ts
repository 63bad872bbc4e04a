// Decides where each maker of errors ends up, given the places that can tell the difference.
import type { Source } from '../read/source';
import type { Blocker } from './obstacles/blockers';
import type { Maker } from './obstacles/to-plain';
import type { Reaches } from './obstacles/reach';

export type Destination = 'plain' | 'local' | 'verror';

export interface Decision {
  destinations: Map<Maker, Destination>;
  /** The blockers that the local class does not satisfy, with the makers that only they keep on verror. */
  standing: Map<Blocker, Maker[]>;
}

export function decide(
  makers: Maker[],
  blockers: Blocker[],
  reachOf: (file: string) => Reaches,
  canImportLocal: (source: Source) => boolean,
): Decision {
  const heldBy = new Map(
    blockers.map((blocker) => {
      const reaches = reachOf(blocker.place.path);
      return [
        blocker,
        makers.filter(
          ({ use, className }) => blocker.classes.includes(className) && reaches(use.source.path),
        ),
      ];
    }),
  );
  const held = (some: Blocker[]): Set<Maker> =>
    new Set(some.flatMap((blocker) => heldBy.get(blocker) ?? []));
  const canBePlain = ({ constructions, obstacle }: Maker): boolean =>
    Boolean(constructions && !obstacle);
  const canBeLocal = (maker: Maker): boolean => fitsLocal(maker, canImportLocal);

  // A class test moves only together with every error that it may see, which may free no other test.
  let standing = blockers.filter(
    ({ needs, use }) =>
      !needs ||
      (use &&
        !(use.origin.entry === 'native' && use.source.isSelected && canImportLocal(use.source))),
  );
  for (;;) {
    const stuck = held(standing);
    const more = blockers.filter(
      (blocker) =>
        blocker.needs === 'class' &&
        !standing.includes(blocker) &&
        heldBy.get(blocker)?.some((maker) => stuck.has(maker) || !canBeLocal(maker)),
    );
    if (more.length === 0) break;
    standing = [...standing, ...more];
  }

  const [stuck, needClass] = [held(standing), held(blockers)];
  const destinationOf = (maker: Maker): Destination => {
    if (canBePlain(maker) && !needClass.has(maker)) return 'plain';
    return canBeLocal(maker) && !stuck.has(maker) ? 'local' : 'verror';
  };
  const destinations = new Map(makers.map((maker) => [maker, destinationOf(maker)]));
  // One that needs only the name also stands for a maker that can't reach the local class.
  const keptBy = (blocker: Blocker): Maker[] =>
    (heldBy.get(blocker) ?? []).filter((maker) =>
      standing.includes(blocker)
        ? canBePlain(maker) || canBeLocal(maker)
        : canBePlain(maker) && !canBeLocal(maker),
    );
  const entries = blockers.map((blocker): [Blocker, Maker[]] => [blocker, keptBy(blocker)]);
  return {
    destinations,
    standing: new Map(
      entries.filter(([blocker, kept]) => kept.length > 0 || standing.includes(blocker)),
    ),
  };
}

/** A call of a subclass can be in another file, which needs the module too if it reads an argument there. */
export function fitsLocal(
  { use, constructions }: Maker,
  canImportLocal: (source: Source) => boolean,
): boolean {
  const readers = constructions?.filter(({ undecided }) => undecided);
  return readers !== undefined && [use, ...readers].every(({ source }) => canImportLocal(source));
}
