// Everything in the project that makes verror's errors, and what keeps each from being a plain Error.
import type { Codebase } from '../../read/codebase';
import { typeScriptBelow } from '../../read/installed';
import type { Obstacle } from '../../read/remarks';
import {
  readConstruction,
  type Call,
  type Construction,
  type Context,
} from '../arguments/construction';
import { stay } from '../arguments/first-argument';
import { classOf, helperOf, isConstructionSite, type Use } from '../uses/use';

// From 4.6 it has `cause`, but only for a value that it knows to be an Error.
const TYPESCRIPT_WITH_CAUSE = '4.8';

/** A construction, a subclass, or a call of `errorFromList`. */
export interface Site {
  use: Use;
  className: string;
  plain: Construction | Obstacle;
}

export function findSites(codebase: Codebase, uses: Use[], context: Context): Site[] {
  return uses
    .filter((use) => isConstructionSite(use) || helperOf(use) === 'errorFromList')
    .map((use) => {
      const className = classOf(use) ?? 'MultiError';
      return { use, className, plain: plainFormOf(codebase, use, className, context) };
    });
}

export function obstacleInCompiler(codebase: Codebase, { source }: Use): Obstacle | undefined {
  const version =
    source.isTypeScript && typeScriptBelow(TYPESCRIPT_WITH_CAUSE, codebase, source.path);
  return version
    ? stay(
        `TypeScript ${version} is too old for \`Error.cause\`, which needs ${TYPESCRIPT_WITH_CAUSE}`,
        'Use --to local, whose class compiles with it.',
      )
    : undefined;
}

function plainFormOf(
  codebase: Codebase,
  use: Use,
  className: string,
  context: Context,
): Construction | Obstacle {
  if (use.kind === 'extend' || use.kind === 'old-style')
    return stay('a subclass of verror has no plain form');
  if (!/^[VW]Error$/.test(className)) return stay(`${className} has no plain form`);
  return (
    obstacleInCompiler(codebase, use) ??
    readConstruction(use.source, use.path.parentPath as Call, className === 'WError', context)
  );
}
