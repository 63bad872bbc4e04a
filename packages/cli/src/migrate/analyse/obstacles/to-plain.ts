// What keeps each of verror's sites from being a plain Error.
import { typeScriptBelow } from '../../read/installed';
import { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import { readConstruction, type Construction, type Reading } from '../arguments/construction';
import { classOf, type Use } from '../uses/use';

// From 4.6 it has `cause`, but only for a value that it knows to be an Error.
const TYPESCRIPT_WITH_CAUSE = '4.8';

/** A construction, a subclass, or a call of `errorFromList`. */
export interface Site {
  use: Use;
  className: string;
  plain: Construction | Obstacle;
}

/** `isNew`: its import is only now leaving verror. */
export function siteOf(reading: Reading, use: Use, isNew: boolean): Site {
  const className = classOf(use) ?? 'MultiError';
  const site = (plain: Site['plain']): Site => ({ use, className, plain });
  if (use.kind === 'extend' || use.kind === 'old-style')
    return site(new Obstacle('a subclass of verror has no plain form'));
  if (!/^[VW]Error$/.test(className)) return site(new Obstacle(`${className} has no plain form`));
  const call = use.path.parentPath as Construction['call'];
  return site(
    obstacleInCompiler(use.source) ??
      readConstruction(reading, call, className === 'WError', isNew),
  );
}

export function obstacleInCompiler(source: Source): Obstacle | undefined {
  const version = source.isTypeScript && typeScriptBelow(TYPESCRIPT_WITH_CAUSE, source);
  if (!version) return undefined;
  return new Obstacle(
    `TypeScript ${version} is too old for \`Error.cause\`, which needs ${TYPESCRIPT_WITH_CAUSE}`,
    'Use --to local, whose class compiles with it.',
  );
}
