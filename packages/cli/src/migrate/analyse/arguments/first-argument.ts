// verror's first argument is a format, a cause or options. This tells which, where the code shows it.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import { isCaught, isGuarded, isGuardedError, makesError } from '../values/conventions';
import { isText } from './message';
import { lastNameOf, nameOf, unwrap, valueOf } from '../syntax';
import type { Types } from '../values/types';

export interface Cause {
  path: NodePath;
  /** Its type doesn't prove that it is an error. */
  isAssumed: boolean;
  isOptional: boolean;
}

export interface First {
  cause?: Cause | undefined;
  skipsCause?: boolean;
}

export const USE_LOCAL =
  'With --local <file>, or with --to local, it moves as it is written to a class of your own.';

export function stay(reason: string, advice = USE_LOCAL): Obstacle {
  return { reason, advice };
}

export function isFormat(source: Source, first: NodePath, types: Types): boolean {
  if (isText(first.node)) return true;
  if (first.isObjectExpression()) return false;
  if (first.isLogicalExpression() && first.node.operator !== '&&') {
    const sides = [first.get('left'), first.get('right')];
    if (sides.every((side) => isFormat(source, side, types))) return true;
  }
  // A format that may be `undefined` counts too, since verror throws on that.
  if (types.kindsOf(source, first).has('text'))
    return types.isOnly(source, first, 'text', 'undefined');
  return (
    types.isOnly(source, first, 'unknown') &&
    /(?:message|msg|statusText)$/i.test(lastNameOf(unwrap(first).node) ?? '')
  );
}

/** For a first argument that is no format. */
export function readFirst(source: Source, first: NodePath, types: Types): First | Obstacle {
  if (first.isObjectExpression()) return readOptions(source, first, types);
  if (valueOf(first).isObjectExpression()) return stay('its options are in a variable or a cast');
  const cause = readCause(source, first, types);
  if (cause) return { cause };
  return stay(
    "its first argument can't be shown to be an error, and could be options or a format",
    'Give it a type or an `instanceof Error` guard, or add --local <file>.',
  );
}

function readOptions(
  source: Source,
  object: NodePath<t.ObjectExpression>,
  types: Types,
): First | Obstacle {
  const first: First = {};
  for (const property of object.get('properties')) {
    const name = property.isObjectProperty()
      ? nameOf(property.node.key, property.node.computed)
      : undefined;
    const value = property.get('value') as NodePath;
    if (name === 'cause') {
      // verror takes only an error or nothing here, so an unknown value can at worst be missing.
      first.cause = readCause(source, value, types) ?? {
        path: value,
        isAssumed: false,
        isOptional: true,
      };
    } else if (name === 'skipCauseMessage' && value.isBooleanLiteral()) {
      first.skipsCause = value.node.value;
    } else {
      return stay(
        name ? `its \`${name}\` option has no plain form` : 'its options are spread or computed',
      );
    }
  }
  return first;
}

function readCause(source: Source, path: NodePath, types: Types): Cause | undefined {
  const kinds = types.kindsOf(source, path);
  const isFirst = path.listKey === 'arguments';
  const isTyped = kinds.has('error') && types.isOnly(source, path, 'error', 'null', 'undefined');
  const value = valueOf(path);
  // The checker doesn't see through `util.inherits`, so it has a new error of that kind as a mere object.
  const isUnknown = kinds.has('unknown') || (value.isNewExpression() && kinds.has('object'));
  const isUsual = isCaught(path) || isGuardedError(path) || makesError(value);
  if (!isTyped && !(isUnknown && isUsual)) return undefined;

  // A cast proves nothing, and neither does a type that the compiler lets `null` into.
  const isProven = types.checksNull(source) && types.isOnly(source, unwrap(path), 'error');
  // verror throws on a first argument that is `undefined`, so what was caught is none.
  const isPresent =
    isProven ||
    value.isNewExpression() ||
    isGuarded(path) ||
    (isFirst && isUsual && kinds.size === 1);
  const isAssumed =
    !isTyped || (unwrap(path) !== path && isCaught(path)) || (isFirst && kinds.has('undefined'));
  return { path, isAssumed, isOptional: !isPresent };
}
