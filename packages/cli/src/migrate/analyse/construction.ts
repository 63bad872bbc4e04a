// Reads the arguments of a verror constructor as a message, a cause and options.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../read/remarks';
import type { Source } from '../read/source';
import { hasErrorName, isCallbackError, isCaught } from './conventions';
import { changesNothing, isPure, statementThatStartsWith } from './effects';
import { insertsOf, isText, readMessage, type Message } from './message';
import { bindingOf, lastNameOf, nameOf, unwrap, valueOf } from './syntax';
import type { Types } from './types';

export type Call = NodePath<t.NewExpression | t.CallExpression>;

export interface Cause {
  path: NodePath;
  /** The checker has no type for it, and it is taken for an error by convention. */
  isAssumed: boolean;
  isOptional: boolean;
}

export interface Construction {
  source: Source;
  call: Call;
  message?: Message | undefined;
  cause?: Cause | undefined;
  /** The object with a `name` or `info`, which only the local class takes. */
  options?: NodePath | undefined;
  /** Whether the message ends in the cause's. */
  quotesCause: boolean;
  /** The statement before which the cause must go into a variable, so that it is evaluated once. */
  hoistAbove?: NodePath | undefined;
}

export interface Context {
  types: Types;
  /** Leave the cause's text out of each message. */
  shortMessages: boolean;
  /** Take anything untyped that has an error's name for an error. */
  trustsNames: boolean;
}

type First = Pick<Construction, 'cause' | 'options'> & { skipsCause?: boolean };

const BY_HAND = 'Write `new Error(message, { cause })` by hand.';
const SPECIAL_OPTIONS = ['cause', 'skipCauseMessage', 'strict', 'constructorOpt'];
const SHADOWABLE = ['Error', 'Math', 'Number', 'String', 'NaN'];

const stay = (reason: string, advice = BY_HAND): Obstacle => ({ reason, advice });

export function readConstruction(
  source: Source,
  call: Call,
  isWError: boolean,
  context: Context,
): Construction | Obstacle {
  const args = call.get('arguments') as NodePath[];
  if (args.some((arg) => arg.isSpreadElement())) return stay('its arguments are spread');
  const shadowed = SHADOWABLE.find((name) => call.scope.getBinding(name));
  if (shadowed)
    return stay(
      `\`${shadowed}\` is not the built-in here`,
      'Rename that variable, and run migrate again.',
    );

  const startsWithFormat = !args[0] || isFormat(source, args[0], context);
  const first = startsWithFormat ? {} : readFirst(source, args[0] as NodePath, context);
  if ('reason' in first) return first;
  const [format, ...values] = args.slice(startsWithFormat ? 0 : 1);
  const message = format && readMessage(format, values);
  if (message && 'reason' in message) return message;

  const { cause, options, skipsCause } = first;
  // With no text of its own, a short message is the cause's.
  const quotesCause =
    Boolean(cause) && !isWError && !skipsCause && !(context.shortMessages && message);
  const construction: Construction = { source, call, message, cause, options, quotesCause };
  if (cause && quotesCause && !isPure(cause.path.node)) {
    construction.hoistAbove = statementThatStartsWith(call);
    if (!construction.hoistAbove)
      return stay(
        'its cause would be evaluated twice',
        'Put the cause in a variable, and run migrate again.',
      );
  }
  return obstacleToMoving(construction, context.types) ?? construction;
}

function isFormat(source: Source, first: NodePath, context: Context): boolean {
  if (isText(first.node)) return true;
  if (first.isObjectExpression()) return false;
  if (first.isLogicalExpression() && first.node.operator !== '&&') {
    const sides = [first.get('left'), first.get('right')];
    if (sides.every((side) => isFormat(source, side, context))) return true;
  }
  const { types } = context;
  // Where it is missing, verror throws.
  if (types.kindsOf(source, first).has('text'))
    return types.isOnly(source, first, 'text', 'undefined');
  return (
    types.isOnly(source, first, 'unknown') &&
    /(?:message|msg)$/i.test(lastNameOf(unwrap(first).node) ?? '')
  );
}

function readFirst(source: Source, first: NodePath, context: Context): First | Obstacle {
  if (first.isObjectExpression()) return readOptions(source, first, context);

  // Options in a variable that nothing else sees can be passed on as they are, if they have no cause.
  const value = valueOf(first);
  if (value.isObjectExpression() && bindingOf(first)?.references === 1) {
    const inner = readOptions(source, value, context);
    if ('reason' in inner || inner.cause)
      return stay(
        'its options are in a variable',
        'Write them in the call, and run migrate again.',
      );
    return { options: first };
  }
  const cause = readCause(source, first, context);
  return cause && !cause.isOptional
    ? { cause }
    : stay(
        "its first argument can't be shown to be an error, and could be options or a format",
        'Give it a type or an `instanceof Error` guard, and run migrate again.',
      );
}

function readOptions(
  source: Source,
  object: NodePath<t.ObjectExpression>,
  context: Context,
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
      first.cause = readCause(source, value, context) ?? {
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

function readCause(
  source: Source,
  path: NodePath,
  { types, trustsNames }: Context,
): Cause | undefined {
  const kinds = types.kindsOf(source, path);
  if (kinds.has('error') && types.isOnly(source, path, 'error', 'null', 'undefined')) {
    // A cast proves nothing of what was caught.
    return { path, isAssumed: unwrap(path) !== path && isCaught(path), isOptional: kinds.size > 1 };
  }
  const isFirst = path.listKey === 'arguments';
  const named = path.isCallExpression() ? path.get('callee') : path;
  const isConventional =
    isCaught(path) || isCallbackError(path) || (trustsNames && isFirst && hasErrorName(named));
  return kinds.has('unknown') && isConventional
    ? { path, isAssumed: true, isOptional: false }
    : undefined;
}

/** The first argument moves behind the others, and each of those is printed as soon as it is evaluated. */
function obstacleToMoving(
  { source, message, cause, options, hoistAbove }: Construction,
  types: Types,
): Obstacle | undefined {
  const reorder = (reason: string): Obstacle =>
    stay(reason, 'Put the arguments in variables, and run migrate again.');
  const printed = message ? insertsOf(message).map(({ value }) => value) : [];
  const hasEffect = ({ node }: NodePath): boolean => !changesNothing(node);
  const isFixed = (path: NodePath): boolean => Boolean(bindingOf(unwrap(path))?.constant);

  if (message?.surplus.some(hasEffect))
    return stay('an argument that is not printed has an effect');
  if (message && [message.format, ...printed].some(hasEffect)) {
    if (cause && !hoistAbove && !isFixed(cause.path))
      return reorder('an argument could change the cause before it is read');
    if (options && !hoistAbove && hasEffect(options))
      return reorder('its options and its message would be evaluated in another order');
  }
  const values = message
    ? insertsOf(message)
        .filter(({ directive }) => directive)
        .map(({ value }) => value)
    : [];
  const lastEffect = values.findLastIndex(hasEffect);
  const mayChange = (path: NodePath): boolean =>
    !unwrap(path).isCallExpression() &&
    !types.isOnly(source, path, 'text', 'integer', 'number', 'boolean', 'null', 'undefined');
  return values.slice(0, Math.max(lastEffect, 0)).some(mayChange)
    ? reorder('an argument could change an earlier one before that is printed')
    : undefined;
}
