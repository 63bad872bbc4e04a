// Reads the arguments of a verror constructor as a message, a cause and options.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import { endOf, startOf, type Source } from '../../read/source';
import { changesNothing, isPure } from './effects';
import { isFormat, readFirst, stay, type First } from './first-argument';
import { insertsOf, readMessage, type Message } from './message';
import { bindingOf, unwrap } from '../syntax';
import type { Types } from '../values/types';

export type Call = NodePath<t.NewExpression | t.CallExpression>;

export interface Construction extends First {
  source: Source;
  call: Call;
  message?: Message | undefined;
  /** Whether the message ends in the cause's. */
  quotesCause: boolean;
}

export interface Context {
  types: Types;
  /** Leave the cause's text out of each message. */
  shortMessages: boolean;
}

const USE_VARIABLES = 'Put the arguments in variables, or add --local <file>.';
const ESCAPED_PERCENT = /%%/;
const SHADOWABLE = ['Error', 'Math', 'Number', 'String', 'NaN'];

export function readConstruction(
  source: Source,
  call: Call,
  isWError: boolean,
  { types, shortMessages }: Context,
): Construction | Obstacle {
  const args = [...(call.get('arguments') as NodePath[])];
  if (args.some((arg) => arg.isSpreadElement())) return stay('its arguments are spread');
  const shadowed = SHADOWABLE.find((name) => call.scope.getBinding(name));
  if (shadowed)
    return stay(
      `\`${shadowed}\` is not the built-in here`,
      'Rename that variable, and run migrate again.',
    );

  const first =
    args[0] && !isFormat(source, args[0], types)
      ? readFirst(source, args.shift() as NodePath, types)
      : {};
  if ('reason' in first) return first;
  const [format, ...values] = args;
  const message = format && readMessage(format, values);
  if (message && 'reason' in message) return message;
  if (message?.data.some((part) => types.isMadeWith(source, part, ESCAPED_PERCENT)))
    return stay('its format has a `%%` from elsewhere, which verror prints as `%`');

  const { cause, skipsCause } = first;
  // With no text of its own, a short message is the cause's.
  const quotesCause = Boolean(cause) && !skipsCause && !isWError && !(shortMessages && message);
  const construction: Construction = { source, call, message, quotesCause, ...first };
  if (cause && quotesCause && !isPure(cause.path.node))
    return stay('its cause would be evaluated twice', USE_VARIABLES);
  // The arguments are written anew.
  if (source.hasCommentIn(startOf(call.node), endOf(call.node)))
    return stay('a comment stands among its arguments');
  return obstacleToMoving(construction, types) ?? construction;
}

/** The first argument moves behind the others, and each of those is printed as soon as it is evaluated. */
function obstacleToMoving(
  { source, message, cause }: Construction,
  types: Types,
): Obstacle | undefined {
  const inserts = message ? insertsOf(message) : [];
  const hasEffect = ({ node }: NodePath): boolean => !changesNothing(node);
  const isFixed = (path: NodePath): boolean => Boolean(bindingOf(unwrap(path))?.constant);

  if (message?.surplus.some(hasEffect))
    return stay('an argument that is not printed has an effect');
  const mayChangeCause =
    message && [message.format, ...inserts.map(({ value }) => value)].some(hasEffect);
  if (mayChangeCause && cause && !isFixed(cause.path))
    return stay('an argument could change the cause before it is read', USE_VARIABLES);
  const values = inserts.filter(({ directive }) => directive).map(({ value }) => value);
  const lastEffect = values.findLastIndex(hasEffect);
  const mayChange = (path: NodePath): boolean =>
    !unwrap(path).isCallExpression() &&
    !types.isOnly(source, path, 'text', 'integer', 'number', 'boolean', 'null', 'undefined');
  return values.slice(0, Math.max(lastEffect, 0)).some(mayChange)
    ? stay('an argument could change an earlier one before that is printed', USE_VARIABLES)
    : undefined;
}
