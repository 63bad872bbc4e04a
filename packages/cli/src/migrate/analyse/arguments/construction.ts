// Reads the arguments of a verror constructor as a message, a cause and options.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { Obstacle } from '../../read/remarks';
import { bindingOf, nameOf, unwrap } from '../syntax';
import type { Types } from '../values/types';
import type { Effects } from './effects';
import { isFormat, mayBeFormat, readFirst, type First } from './first-argument';
import { readMessage, type Message } from './message';

export interface Construction extends First {
  call: NodePath<t.NewExpression | t.CallExpression>;
  message: Message | undefined;
  /** Whether the message ends in the cause's. */
  quotesCause: boolean;
  /** The cause has an effect, so it goes in a variable above this statement. */
  hoistAbove: NodePath | undefined;
  /** No type proves that its only argument is a format. */
  isFormatAssumed: boolean;
}

const USE_VARIABLES = 'Put the arguments in variables, or add --local <file>.';
const RENAME = 'Rename that variable, and run migrate again.';
const ESCAPED_PERCENT = /%%/;
const SHADOWABLE = ['Error', 'Math', 'Number', 'String', 'NaN'];

/** What a call is read with. */
export interface Reading {
  types: Types;
  effects: Effects;
  /** A message with text of its own is to leave out the cause's. */
  isShort: boolean;
}

/**
 * `isNew`: the call is only now leaving verror. One that an earlier release left on /native gets none
 * of the forms that release lacked, so that a project which it finished stays finished.
 */
export function readConstruction(
  reading: Reading,
  call: Construction['call'],
  isWError: boolean,
  isNew: boolean,
): Construction | Obstacle {
  const { types, effects, isShort } = reading;
  const args = [...(call.get('arguments') as NodePath[])];
  if (args.some((arg) => arg.isSpreadElement())) return new Obstacle('its arguments are spread');
  const shadowed = SHADOWABLE.find((name) => call.scope.getBinding(name));
  if (shadowed) return new Obstacle(`\`${shadowed}\` is not the built-in here`, RENAME);

  const [lead] = args;
  const isKnownFormat = lead === undefined || isFormat(types, lead);
  const isFormatAssumed = !isKnownFormat && isNew && args.length === 1 && mayBeFormat(types, lead);
  const first = isKnownFormat || isFormatAssumed ? {} : readFirst(types, args.shift() as NodePath);
  if (first instanceof Obstacle) return first;
  const { name } = first;
  if (name && !(isNew && effects.isPure(name.node) && !call.scope.getBinding('Object')))
    return new Obstacle('its `name` option has no plain form');
  const [format, ...values] = args;
  const message = format && readMessage(format, values);
  if (message instanceof Obstacle) return message;
  if (message?.data.some((part) => types.isMadeWith(part, ESCAPED_PERCENT)))
    return new Obstacle('its format has a `%%` from elsewhere, which verror prints as `%`');

  const trailing = first.cause || !message ? undefined : takeTrailingCause(message);
  const { cause, skipsCause } = trailing ?? first;
  const quotesCause = Boolean(cause) && !skipsCause && !isWError && !(isShort && message);
  const isReadTwice = cause !== undefined && quotesCause && !effects.isPure(cause.path.node);
  const hoistAbove = isReadTwice ? effects.statementThatStartsWith(call) : undefined;
  if (isReadTwice && !hoistAbove)
    return new Obstacle('its cause would be evaluated twice', USE_VARIABLES);
  const obstacle = message && obstacleToMoving(reading, message, hoistAbove ? undefined : cause);
  return (
    obstacle ?? {
      call,
      message,
      quotesCause,
      cause,
      hoistAbove,
      isFormatAssumed,
      ...(name && { name }),
    }
  );
}

/** In `new VError('wrap', { cause })`, /native and the local class take the cause, and don't quote it. */
function takeTrailingCause(message: Message): First | undefined {
  const last = message.surplus.at(-1);
  const [property, other] = last?.isObjectExpression() ? last.get('properties') : [];
  if (
    other ||
    !property?.isObjectProperty() ||
    nameOf(property.node.key, property.node.computed) !== 'cause'
  )
    return undefined;
  message.surplus.pop();
  message.values.pop();
  return { cause: { path: property.get('value'), isOptional: true }, skipsCause: true };
}

/** The first argument moves behind the others, and each of those is printed as soon as it is evaluated. */
function obstacleToMoving(
  { types, effects }: Reading,
  message: Message,
  cause: First['cause'],
): Obstacle | undefined {
  const { format, values, surplus } = message;
  const hasEffect = (path: NodePath): boolean => effects.hasEffect(path);
  if (surplus.some(hasEffect)) return new Obstacle('an argument that is not printed has an effect');
  if (cause && [format, ...values].some(hasEffect) && !bindingOf(unwrap(cause.path))?.constant)
    return new Obstacle('an argument could change the cause before it is read', USE_VARIABLES);
  const mayChange = (path: NodePath): boolean =>
    !unwrap(path).isCallExpression() &&
    !types.isOnly(path, 'text', 'integer', 'number', 'boolean', 'null', 'undefined');
  const beforeEffect = values.slice(0, Math.max(values.findLastIndex(hasEffect), 0));
  const reason = 'an argument could change an earlier one before that is printed';
  return beforeEffect.some(mayChange) ? new Obstacle(reason, USE_VARIABLES) : undefined;
}
