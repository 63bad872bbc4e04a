// verror's first argument is a format, a cause or options. This tells which, where the code shows it.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { childOf } from '../../read/parse';
import { Obstacle } from '../../read/remarks';
import { sourceOf, textOf } from '../../read/source';
import { lastNameOf, literalTextOf, nameOf, unwrap, valueOf } from '../syntax';
import {
  isCaught,
  isErrorName,
  isGuarded,
  isGuardedError,
  makesError,
} from '../values/conventions';
import type { Types } from '../values/types';
import { isText } from './message';

export interface Cause {
  path: NodePath;
  /** Its type doesn't prove that it is an error. */
  isAssumed?: boolean;
  isOptional: boolean;
}

export interface First {
  cause?: Cause | undefined;
  skipsCause?: boolean;
  /** The value of the option `name`. */
  name?: NodePath;
}

const UNPROVEN = new Obstacle(
  "its first argument can't be shown to be an error, and could be options or a format",
  'Give it a type or an `instanceof Error` guard, or add --local <file>.',
);

export function isFormat(types: Types, first: NodePath): boolean {
  if (isText(first.node)) return true;
  if (first.isObjectExpression()) return false;
  const isChoice = first.isLogicalExpression() && first.node.operator !== '&&';
  if (isChoice && isFormat(types, first.get('left')) && isFormat(types, first.get('right')))
    return true;
  // A format that may be `undefined` counts too, since verror throws on that.
  if (types.kindsOf(first).has('text')) return types.isOnly(first, 'text', 'undefined');
  const name = lastNameOf(unwrap(first).node) ?? '';
  return types.isOnly(first, 'unknown') && /(?:message|msg|statusText)$/i.test(name);
}

/** Whether a call's only argument, whose type is not known, shows no sign of being a cause or options. */
export function mayBeFormat(types: Types, only: NodePath): boolean {
  if (!types.isOnly(only, 'unknown', 'text', 'undefined')) return false;
  const value = valueOf(only);
  const words = [only, value].flatMap((path) => textOf(path).match(/\w+/g) ?? []);
  const isOther = (word: string): boolean =>
    isErrorName(word) || /^(?:opts|options|reason)$/i.test(word);
  return !isCaught(only) && !makesError(value) && !value.isNewExpression() && !words.some(isOther);
}

/** For a first argument that is no format. */
export function readFirst(types: Types, first: NodePath): First | Obstacle {
  if (first.isObjectExpression()) return readOptions(types, first);
  if (valueOf(first).isObjectExpression())
    return new Obstacle('its options are in a variable or a cast');
  const cause = readCause(types, first);
  return cause ? { cause } : UNPROVEN;
}

function readOptions(types: Types, object: NodePath<t.ObjectExpression>): First | Obstacle {
  const first: First = {};
  for (const property of object.get('properties')) {
    const name = property.isObjectProperty() && nameOf(property.node.key, property.node.computed);
    if (!name) return new Obstacle('its options are spread or computed');
    const path = childOf(property, 'value');
    // verror takes only an error or nothing here, so an unknown value can at worst be missing.
    if (name === 'cause') first.cause = readCause(types, path) ?? { path, isOptional: true };
    else if (name === 'skipCauseMessage' && path.isBooleanLiteral())
      first.skipsCause = path.node.value;
    else if (name === 'name' && isName(types, path)) first.name = path;
    else return new Obstacle(`its \`${name}\` option has no plain form`);
  }
  return first;
}

/** verror ignores a name that is missing, where a plain error would be named `undefined`. */
function isName(types: Types, path: NodePath): boolean {
  return literalTextOf(valueOf(path).node) !== '' && types.isOnly(path, 'text');
}

function readCause(types: Types, path: NodePath): Cause | undefined {
  const kinds = types.kindsOf(path);
  const isFirst = path.listKey === 'arguments';
  const isTyped = kinds.has('error') && types.isOnly(path, 'error', 'null', 'undefined');
  const value = valueOf(path);
  // The checker doesn't see through `util.inherits`, so it has a new error of that kind as a mere object.
  const isUnknown = kinds.has('unknown') || (value.isNewExpression() && kinds.has('object'));
  const isUsual = isCaught(path) || isGuardedError(path) || makesError(value);
  if (!isTyped && !(isUnknown && isUsual)) return undefined;

  // A cast proves nothing, and neither does a type that the compiler lets `null` into.
  const { isTypeScript, options } = sourceOf(path);
  const checksNull = isTypeScript && (options.strictNullChecks ?? options.strict);
  const isProven = (checksNull && types.isOnly(unwrap(path), 'error')) || value.isNewExpression();
  // verror throws on a first argument that is `undefined`, so what was caught is none.
  const isPresent = isProven || isGuarded(path) || (isFirst && isUsual && kinds.size === 1);
  const isAssumed =
    !isTyped || (unwrap(path) !== path && isCaught(path)) || (isFirst && kinds.has('undefined'));
  return { path, isAssumed, isOptional: !isPresent };
}
