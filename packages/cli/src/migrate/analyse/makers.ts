// Everything in the project that makes verror's errors, and what it would take to do without verror.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../read/remarks';
import { readConstruction, type Call, type Construction, type Context } from './construction';
import type { Flows } from './flows';
import { classOf, helperOf, isConstructionSite, isSuperCall, type Use } from './values';

/** A construction, a subclass, or a call of `errorFromList`. */
export interface Maker {
  use: Use;
  className: string;
  /** The calls whose arguments have to be rewritten. Missing where it can't leave verror at all. */
  constructions?: Construction[];
  /** Why it can't be a plain Error. Missing if it can, and for one that stays on the default entry. */
  obstacle?: Obstacle;
}

export const USE_LOCAL = 'Add --local <file> to move it to a small class of your own.';

export function findMakers(flows: Flows, context: Context): Maker[] {
  return flows.uses
    .filter(
      (use) =>
        use.origin.library.name === 'verror' &&
        (isConstructionSite(use) || helperOf(use) === 'errorFromList'),
    )
    .map((use) => {
      const className = classOf(use) ?? 'MultiError';
      const isFree =
        use.origin.entry === 'native' && use.source.isSelected && use.kind !== 'old-style';
      return { use, className, ...(isFree && examine(use, className, flows, context)) };
    });
}

function examine(
  use: Use,
  className: string,
  flows: Flows,
  context: Context,
): Pick<Maker, 'constructions' | 'obstacle'> {
  const needsClass = (reason: string): Obstacle => ({ reason, advice: USE_LOCAL });
  const isSubclass = use.kind === 'extend';
  const calls = isSubclass ? callsOfSubclass(use, flows) : [use];
  if ('reason' in calls) return { obstacle: calls };
  // Its constructor is the same in the local module.
  if (className === 'MultiError')
    return { constructions: [], obstacle: needsClass('a MultiError has no plain form') };

  const constructions: Construction[] = [];
  for (const { source, path } of calls) {
    const read = readConstruction(source, path.parentPath as Call, className === 'WError', context);
    if (!('reason' in read)) constructions.push(read);
    else if (!isSubclass) return { obstacle: read };
    else
      return {
        obstacle: {
          ...read,
          reason: `a call of this subclass, in ${source.name} on line ${path.node.loc?.start.line}, can't be rewritten: ${read.reason}`,
        },
      };
  }
  if (isSubclass)
    return { constructions, obstacle: needsClass('a subclass of verror has no plain form') };
  if (className === 'SError')
    return { constructions, obstacle: needsClass('SError has no plain form') };
  if (constructions[0]?.options)
    return { constructions, obstacle: needsClass('its `name` or `info` has no plain form') };
  return { constructions };
}

/** Each `new Sub(...)` and `super(...)` that passes verror's arguments to the subclass or one below it. */
function callsOfSubclass(root: Use, flows: Flows): Pick<Use, 'source' | 'path'>[] | Obstacle {
  const byHand = (reason: string): Obstacle => ({ reason, advice: 'Extend Error by hand.' });
  if (/\.d\.[cm]?ts$/.test(root.source.path)) return byHand('it is in a declaration file');
  const uses = [root, ...flows.subclassUses.filter(({ subclass }) => subclass?.root === root)];
  const classes = uses.filter(({ kind }) => kind === 'extend');
  if (uses.some(({ path, kind }) => isSuperCall(path, kind)))
    return byHand('an old-style subclass calls it');
  if (classes.some(({ source, path }) => /\bnew this\b/.test(source.textOf(path.parent))))
    return byHand('it makes errors with `new this`');

  const calls = uses
    .filter(({ subclass }) => !subclass?.hasOwnConstructor)
    .flatMap(({ kind, source, path }) =>
      (kind === 'construct'
        ? [path]
        : kind === 'extend'
          ? superCallees(path.parentPath as NodePath)
          : []
      ).map((callee) => ({ source, path: callee })),
    );
  return calls.some(({ source }) => !source.isSelected)
    ? byHand('it is constructed outside the paths that were given')
    : calls;
}

function superCallees(subclass: NodePath): NodePath[] {
  const callees: NodePath[] = [];
  subclass.traverse({
    Class: (inner) => inner.skip(),
    Super(path) {
      if (path.key === 'callee' && t.isCallExpression(path.parent)) callees.push(path);
    },
  });
  return callees;
}
