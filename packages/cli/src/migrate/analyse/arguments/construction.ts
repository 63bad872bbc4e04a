// Reads the arguments of a verror constructor as a message, a cause and options.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import { hasErrorName } from '../values/conventions';
import { changesNothing, isPure, statementThatStartsWith } from './effects';
import { hasOption, isFormat, readFirst, stay, type First } from './first-argument';
import { insertsOf, isText, readMessage, type Message } from './message';
import { bindingOf, unwrap } from '../syntax';
import type { Types } from '../values/types';

export type Call = NodePath<t.NewExpression | t.CallExpression>;

export interface Site {
  source: Source;
  call: Call;
  /** How many arguments come before verror's: `this` in `VError.call`, or a subclass's own. */
  leading: number;
  /** It is `VError.call(this, ...)`. */
  isOldStyle?: boolean;
}

export interface Construction extends Site, First {
  message?: Message | undefined;
  /** Whether the message ends in the cause's. */
  quotesCause: boolean;
  /** The statement before which the cause must go into a variable, so that it is evaluated once. */
  hoistAbove?: NodePath | undefined;
  /** A first argument that the local module has to read at run time, and why. */
  undecided?: { path: NodePath; mayBeText: boolean; obstacle: Obstacle };
}

export interface Context {
  types: Types;
  /** Leave the cause's text out of each message. */
  shortMessages: boolean;
}

const SHADOWABLE = ['Error', 'Math', 'Number', 'String', 'NaN'];

export function readConstruction(
  site: Site,
  isWError: boolean,
  context: Context,
): Construction | Obstacle {
  const { source, call, leading } = site;
  const all = call.get('arguments') as NodePath[];
  if (all.some((arg) => arg.isSpreadElement())) return stay('its arguments are spread');
  const shadowed = SHADOWABLE.find((name) => call.scope.getBinding(name));
  if (shadowed)
    return stay(
      `\`${shadowed}\` is not the built-in here`,
      'Rename that variable, and run migrate again.',
    );

  const args = all.slice(leading);
  const first = args[0] && !isFormat(source, args[0], context.types) ? args.shift() : undefined;
  const [format, ...values] = args;
  const message = format && readMessage(format, values);
  if (message && 'reason' in message) return message;
  // With no text of its own, a short message is the cause's.
  const quotesCause = !isWError && !(context.shortMessages && message);
  const draft = { ...site, message, quotesCause };

  const decided = withFirst(
    draft,
    first ? readFirst(source, first, context.types) : {},
    context.types,
  );
  if (!first || !('reason' in decided)) return decided;
  return leftToRunTime(draft, first, decided, context.types) ?? decided;
}

function withFirst(
  draft: Construction,
  first: First | Obstacle,
  types: Types,
): Construction | Obstacle {
  if ('reason' in first) return first;
  const { cause, skipsCause } = first;
  const quotesCause = draft.quotesCause && Boolean(cause) && !skipsCause;
  const construction: Construction = { ...draft, ...first, quotesCause };
  if (cause && quotesCause && !isPure(cause.path.node)) {
    const isFirstEffect = draft.call.node.arguments.slice(0, draft.leading).every(isPure);
    construction.hoistAbove = isFirstEffect ? statementThatStartsWith(draft.call) : undefined;
    if (!construction.hoistAbove)
      return stay(
        'its cause would be evaluated twice',
        'Put the cause in a variable, and run migrate again.',
      );
  }
  return obstacleToMoving(construction, types) ?? construction;
}

function leftToRunTime(
  draft: Construction,
  path: NodePath,
  obstacle: Obstacle,
  types: Types,
): Construction | undefined {
  const { source, message, quotesCause, isOldStyle } = draft;
  if (hasOption(path, 'strict') || (hasOption(path, 'constructorOpt') && !isOldStyle))
    return undefined;

  const kinds = types.kindsOf(source, path);
  const mayBeText = kinds.has('text') || kinds.has('unknown');
  // If it is the format, the next argument is no message. Only `withCause` takes a text by itself.
  const named = path.isCallExpression() ? path.get('callee') : path;
  const isClear = message ? isText(message.format.node) || hasErrorName(named) : quotesCause;
  if (mayBeText && !isClear) return undefined;

  // `withCause` keeps the order of the arguments, and `optionsOf` goes last.
  const moved = quotesCause ? draft : { ...draft, options: path };
  if (obstacleToMoving(moved, types)) return undefined;
  return { ...draft, undecided: { path, mayBeText, obstacle } };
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
