// Everything in the project that makes verror's errors, and what it would take to do without verror.
import type { Obstacle } from '../../read/remarks';
import {
  readConstruction,
  type Call,
  type Construction,
  type Context,
  type Site,
} from '../arguments/construction';
import { constructorFunctionsOf } from '../constructor-functions';
import type { Flows } from '../uses/flows';
import { sitesOfSubclass } from '../subclasses';
import { classOf, helperOf, isConstructionSite, type Use } from '../uses/use';

/** A construction, a subclass, or a call of `errorFromList`. */
export interface Maker {
  use: Use;
  className: string;
  /** For an old-style subclass: the class in its `inherits`, which goes where `use` goes. */
  parent?: Use | undefined;
  /** The calls whose arguments have to be rewritten. Missing where it can't leave verror at all. */
  constructions?: Construction[];
  /** Why it can't be a plain Error. Missing if it can, and for one that stays on the default entry. */
  obstacle?: Obstacle;
}

export const USE_LOCAL = 'Add --local <file> to move it to a small class of your own.';

export function findMakers(flows: Flows, context: Context): Maker[] {
  const parents = new Map(flows.imports.flatMap((origin) => [...constructorFunctionsOf(origin)]));
  return flows.uses
    .filter(
      (use) =>
        use.origin.library.name === 'verror' &&
        (isConstructionSite(use) || helperOf(use) === 'errorFromList'),
    )
    .map((use) => {
      const maker = { use, className: classOf(use) ?? 'MultiError', parent: parents.get(use) };
      const isFree =
        use.origin.entry === 'native' &&
        use.source.isSelected &&
        (use.kind !== 'old-style' || maker.parent);
      return isFree ? { ...maker, ...examine(maker, flows, context) } : maker;
    });
}

function examine(
  { use, className }: Maker,
  flows: Flows,
  context: Context,
): Pick<Maker, 'constructions' | 'obstacle'> {
  const sites = sitesOf(use, flows);
  if ('reason' in sites) return { obstacle: sites };
  // Its constructor is the same in the local module.
  if (className === 'MultiError')
    return { constructions: [], obstacle: needsClass('a MultiError has no plain form') };

  const constructions: Construction[] = [];
  for (const site of sites) {
    const read = readConstruction(site, className === 'WError', context);
    if ('reason' in read) return { obstacle: use.kind === 'extend' ? inCall(site, read) : read };
    constructions.push(read);
  }
  const obstacle = obstacleToPlain(use, className, constructions[0]);
  return obstacle ? { constructions, obstacle } : { constructions };
}

function sitesOf(use: Use, flows: Flows): Site[] | Obstacle {
  const { kind, source, path } = use;
  if (kind === 'extend') return sitesOfSubclass(use, flows.subclassUses);
  return kind === 'old-style'
    ? [{ source, call: path.parentPath?.parentPath as Call, leading: 1, isOldStyle: true }]
    : [{ source, call: path.parentPath as Call, leading: 0 }];
}

function obstacleToPlain(
  { kind }: Use,
  className: string,
  construction: Construction | undefined,
): Obstacle | undefined {
  if (kind !== 'construct') return needsClass('a subclass of verror has no plain form');
  if (className === 'SError') return needsClass('SError has no plain form');
  if (construction?.options) return needsClass('its `name` or `info` has no plain form');
  const obstacle = construction?.undecided?.obstacle;
  return obstacle && { ...obstacle, advice: `${obstacle.advice} Or add --local <file>.` };
}

function needsClass(reason: string): Obstacle {
  return { reason, advice: USE_LOCAL };
}

function inCall({ source, call }: Site, { reason, advice }: Obstacle): Obstacle {
  const place = `in ${source.name} on line ${call.node.loc?.start.line}`;
  return { reason: `a call of this subclass, ${place}, can't be rewritten: ${reason}`, advice };
}
