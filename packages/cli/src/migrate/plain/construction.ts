import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Use } from '../flow/values';
import { parseFormat } from '../format';
import { hasCommentIn, quoteOf } from '../layout';
import type { Obstacle } from '../report/report';
import { endOf, startOf, type Source } from '../sources/source';
import { bindingOf, literalTextOf, nameOf, unwrap } from '../syntax';
import { isCertainlyError } from './cause';
import { changesNothing, couldChangeBeforePrinting } from './kinds';
import { partFor, printMessage, type Part } from './message';

const PLAIN_DIRECTIVES = ['%s', '%d', '%f'];
const STAY = 'It works as it is on /native.';

const stay = (reason: string, advice = STAY): Obstacle => ({ reason, advice });

/** The `new Error(...)` that says the same as a construction, or why there is none. */
export function plainFormOf({ source, path, member }: Use): string | Obstacle {
  if (member === 'SError')
    return stay('SError refuses null and undefined, which a template does not');
  if (member === 'MultiError')
    return stay(
      "MultiError's message and members have no plain form",
      'Use AggregateError by hand, or keep /native.',
    );

  const call = path.parentPath as NodePath<t.NewExpression>;
  const args: NodePath[] = call.get('arguments');
  if (args.some((arg) => arg.isSpreadElement())) return stay('its arguments are spread');
  if (hasCommentIn(source, startOf(call.node), endOf(call.node)))
    return stay(
      'a comment among its arguments would be lost',
      'Move the comment and run migrate again.',
    );
  const shadowed = ['Error', 'Math', 'Number', 'String', 'NaN'].find((name) =>
    call.scope.getBinding(name),
  );
  if (shadowed)
    return stay(
      `\`${shadowed}\` is not the built-in here`,
      'Rename that variable and run migrate again.',
    );

  const [first] = args;
  const startsWithText = !first || isText(first.node);
  const cause = startsWithText ? undefined : causeIn(first);
  if (cause && 'reason' in cause) return cause;

  const [format, ...values] = args.slice(startsWithText ? 0 : 1);
  const parts = format ? messageParts(source, format, values) : [];
  if ('reason' in parts) return parts;

  const printed = (all: Part[]): string => {
    const written = source.textOf(call.node);
    const quote =
      format && t.isStringLiteral(format.node)
        ? source.textOf(format.node).charAt(0)
        : quoteOf(source);
    const isUnchanged = format && all.length === 1 && all[0] === literalTextOf(format.node);
    return isUnchanged ? source.textOf(format.node) : printMessage(all, quote, written);
  };
  if (!cause) return format ? `new Error(${printed(parts)})` : 'new Error()';

  // The cause moves behind the other arguments, and a VError reads it twice.
  const bare = unwrap(cause);
  const isStable = bare.isIdentifier() && bindingOf(bare)?.constant;
  if (!isStable && !values.every(({ node }) => changesNothing(node)))
    return stay('an argument could change the cause before it is read');
  const causeText = member === 'WError' ? [] : causeMessage(source, cause);
  if (!causeText)
    return stay(
      'its cause would be evaluated twice',
      'Put the cause in a variable and run migrate again.',
    );
  const code = source.textOf(bare.node);
  return `new Error(${printed([...parts, ...causeText])}, ${code === 'cause' ? '{ cause }' : `{ cause: ${code} }`})`;
}

function isText(node: t.Node): boolean {
  if (t.isBinaryExpression(node, { operator: '+' })) return isText(node.left) || isText(node.right);
  return t.isStringLiteral(node) || t.isTemplateLiteral(node);
}

function causeIn(first: NodePath): NodePath | Obstacle {
  if (!first.isObjectExpression()) {
    return isCertainlyError(first)
      ? first
      : stay(
          "its first argument can't be shown to be an error, and could be options or a format",
          'If it is always an error, write `new Error(message, { cause })` by hand.',
        );
  }
  const properties = first.get('properties');
  const names = properties.map(({ node }) =>
    t.isObjectProperty(node) ? nameOf(node.key, node.computed) : undefined,
  );
  if (names.length !== 1 || names[0] !== 'cause') {
    const other = names.find((name) => name && name !== 'cause');
    return stay(
      other ? `its \`${other}\` option has no plain form` : 'its options are not a `cause` alone',
    );
  }
  const cause = properties[0]?.get('value') as NodePath;
  return isCertainlyError(cause)
    ? cause
    : stay(
        'its cause may be missing, or no error',
        'If it is always an error, write `new Error(message, { cause })` by hand.',
      );
}

function messageParts(source: Source, format: NodePath, values: NodePath[]): Part[] | Obstacle {
  const text = literalTextOf(format.node);
  if (text === undefined)
    return stay(
      'its format is not a literal, so it may hold a `%`',
      'If it is plain text, write `new Error(message)` by hand.',
    );
  const parsed = parseFormat(text);
  if (parsed?.directives.length !== values.length)
    return stay('its format and its arguments do not match');
  const { texts, directives } = parsed;
  const fancy = directives.find((directive) => !PLAIN_DIRECTIVES.includes(directive));
  if (fancy) return stay(`\`${fancy}\` has no plain form`);
  if (couldChangeBeforePrinting(values))
    return stay(
      'an argument could change an earlier one before that is printed',
      'Put the arguments in variables and run migrate again.',
    );
  return texts.flatMap((part, at) =>
    values[at] ? [part, partFor(source, directives[at] as string, values[at])] : [part],
  );
}

function causeMessage(source: Source, cause: NodePath): Part[] | undefined {
  const { node } = unwrap(cause);
  if (t.isIdentifier(node)) {
    const code = source.textOf(cause.node);
    return [
      ': ',
      {
        code: `${t.isIdentifier(cause.node) || t.isTSNonNullExpression(cause.node) ? code : `(${code})`}.message`,
      },
    ];
  }
  const isBuiltIn =
    t.isNewExpression(node) && /^(?:Type|Range|Syntax)?Error$/.test(nameOf(node.callee) ?? '');
  const text = isBuiltIn ? literalTextOf(node.arguments[0]) : undefined;
  return text === undefined ? undefined : [': ', text];
}
