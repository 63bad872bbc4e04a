// Reads the arguments of a verror constructor as a message, a cause and options.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { Obstacle } from '../../read/remarks';
import { bindingOf, unwrap } from '../syntax';
import type { Types } from '../values/types';
import type { Effects } from './effects';
import { isFormat, readFirst, type First } from './first-argument';
import { readMessage, type Message } from './message';

export interface Construction extends First {
  call: NodePath<t.NewExpression | t.CallExpression>;
  message: Message | undefined;
  /** Whether the message ends in the cause's. */
  quotesCause: boolean;
  /** The cause has an effect, so it goes in a variable above this statement. */
  hoistAbove: NodePath | undefined;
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

export function readConstruction(
  reading: Reading,
  call: Construction['call'],
  isWError: boolean,
): Construction | Obstacle {
  const { types, effects, isShort } = reading;
  const args = [...(call.get('arguments') as NodePath[])];
  if (args.some((arg) => arg.isSpreadElement())) return new Obstacle('its arguments are spread');
  const shadowed = SHADOWABLE.find((name) => call.scope.getBinding(name));
  if (shadowed) return new Obstacle(`\`${shadowed}\` is not the built-in here`, RENAME);

  const first =
    args[0] && !isFormat(types, args[0]) ? readFirst(types, args.shift() as NodePath) : {};
  if (first instanceof Obstacle) return first;
  const [format, ...values] = args;
  const message = format && readMessage(format, values);
  if (message instanceof Obstacle) return message;
  if (message?.data.some((part) => types.isMadeWith(part, ESCAPED_PERCENT)))
    return new Obstacle('its format has a `%%` from elsewhere, which verror prints as `%`');

  const { cause, skipsCause } = first;
  const quotesCause = Boolean(cause) && !skipsCause && !isWError && !(isShort && message);
  const isReadTwice = cause !== undefined && quotesCause && !effects.isPure(cause.path.node);
  const hoistAbove = isReadTwice ? effects.statementThatStartsWith(call) : undefined;
  if (isReadTwice && !hoistAbove)
    return new Obstacle('its cause would be evaluated twice', USE_VARIABLES);
  const obstacle = message && obstacleToMoving(reading, message, hoistAbove ? undefined : cause);
  return obstacle ?? { call, message, quotesCause, cause, hoistAbove };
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
