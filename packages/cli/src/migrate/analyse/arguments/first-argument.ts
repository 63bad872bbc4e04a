// verror's first argument is a format, a cause or options. This tells which, where the code shows it.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import { isCaught, isGuardedError, makesError } from '../values/conventions';
import { isText } from './message';
import { bindingOf, lastNameOf, nameOf, unwrap, valueOf } from '../syntax';
import type { Types } from '../values/types';

export interface Cause {
  path: NodePath;
  /** Its type doesn't prove that it is an error. */
  isAssumed: boolean;
  isOptional: boolean;
}

export interface First {
  cause?: Cause | undefined;
  /** The object with a `name` or `info`, which only the local class takes. */
  options?: NodePath | undefined;
  skipsCause?: boolean;
}

const SPECIAL_OPTIONS = ['cause', 'skipCauseMessage', 'strict', 'constructorOpt'];

export function stay(
  reason: string,
  advice = 'Write `new Error(message, { cause })` by hand.',
): Obstacle {
  return { reason, advice };
}

export function isFormat(source: Source, first: NodePath, types: Types): boolean {
  if (isText(first.node)) return true;
  if (first.isObjectExpression()) return false;
  if (first.isLogicalExpression() && first.node.operator !== '&&') {
    const sides = [first.get('left'), first.get('right')];
    if (sides.every((side) => isFormat(source, side, types))) return true;
  }
  // Where it is missing, verror throws.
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

  // Options in a variable that nothing else sees can be passed on as they are, if they have no cause.
  const value = valueOf(first);
  if (value.isObjectExpression()) {
    const inner = bindingOf(first)?.references === 1 && readOptions(source, value, types);
    return inner && !('reason' in inner) && !inner.cause
      ? { options: first }
      : stay('its options are in a variable', 'Write them in the call, and run migrate again.');
  }
  const cause = readCause(source, first, types);
  if (cause) return { cause };
  return stay(
    "its first argument can't be shown to be an error, and could be options or a format",
    'Give it a type or an `instanceof Error` guard, and run migrate again.',
  );
}

export function hasOption(first: NodePath, name: string): boolean {
  const { node } = valueOf(first);
  return (
    t.isObjectExpression(node) &&
    node.properties.some((property) => 'key' in property && nameOf(property.key) === name)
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
    // verror ignores an option that it doesn't know, and so does the local class.
    if (name !== undefined && !SPECIAL_OPTIONS.includes(name)) {
      first.options = object;
    } else if (name === 'cause') {
      // verror takes only an error or nothing here, so an unknown value can at worst be missing.
      first.cause = readCause(source, value, types) ?? {
        path: value,
        isAssumed: false,
        isOptional: true,
      };
    } else if (
      name === 'skipCauseMessage' &&
      value.isBooleanLiteral() &&
      object.node.properties.length === 2
    ) {
      first.skipsCause = value.node.value;
    } else {
      return stay(
        name ? `its \`${name}\` option has no plain form` : 'its options are spread or computed',
      );
    }
  }
  return first.options && first.skipsCause !== undefined
    ? stay('its `skipCauseMessage` option has no plain form')
    : first;
}

function readCause(source: Source, path: NodePath, types: Types): Cause | undefined {
  const kinds = types.kindsOf(source, path);
  const isFirst = path.listKey === 'arguments';
  if (kinds.has('error') && types.isOnly(source, path, 'error', 'null', 'undefined')) {
    // A cast proves nothing of what was caught.
    const isCast = unwrap(path) !== path && isCaught(path);
    const isAssumed = isCast || (isFirst && kinds.has('undefined'));
    return { path, isAssumed, isOptional: kinds.size > 1 };
  }
  const value = valueOf(path);
  // The checker doesn't see through `util.inherits`, so it has a new error of that kind as a mere object.
  const isUnknown = kinds.has('unknown') || (value.isNewExpression() && kinds.has('object'));
  return isUnknown && (isCaught(path) || isGuardedError(path) || makesError(value))
    ? { path, isAssumed: true, isOptional: false }
    : undefined;
}
