// Rewrites a construction to the built-in's signature: `(message, { cause })`.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Construction } from '../../analyse/arguments/construction';
import type { Cause } from '../../analyse/arguments/first-argument';
import { unwrap } from '../../analyse/syntax';
import { review } from '../../read/remark-on';
import { codeOf, endOf, replace, sourceOf, startOf } from '../../read/source';
import { inBraces, quoteOf } from '../style';
import { hoist } from './hoist';
import { asArgument, asOperand, printMessage, printText, type Part } from './message';
import type { Types } from '../../analyse/values/types';

const LINE_WIDTH = 80;
const OPEN = 'new Error(';

/** Calls inside this one must be done. */
export function rewriteCall(
  types: Types,
  { call, message, cause, quotesCause, hoistAbove, name, isFormatAssumed }: Construction,
  isShort: boolean,
): void {
  if (cause?.isAssumed) review('assumed-error', cause.path);
  if (isFormatAssumed) review('assumed-format', call);
  if (name) review('named', call);
  if (message?.data.length) review('percent', message.format);
  for (const argument of message?.surplus ?? []) review('unprinted', argument);
  if (quotesCause && !message && !isShort) review('leading-colon', call);
  if (cause && isShort) review('short-message', call);

  if (cause && hoistAbove) hoist(cause.path, hoistAbove);
  const ending = cause && quotesCause ? endingOf(types, cause, isShort) : [];
  const [only, more] = ending;
  const args: string[] = [];
  if (message) args.push(printMessage(types, message, ending));
  else if (cause)
    args.push(typeof only === 'object' && !more ? only.code : printText(ending, call));
  if (cause) args.push(printOptions(cause));
  const printed = message?.values.filter((value) => !message.surplus.includes(value)) ?? [];
  const kept = [message?.format, name, ...printed, cause && unwrap(cause.path)].flatMap(
    (path) => path ?? [],
  );
  const error = layOut(call, args, commentsBetween(call, kept));
  replace(call, name ? `Object.assign(${error}, ${printField('name', name)})` : error);
}

/** The comments of the call that are in none of the `kept` parts, each with the space that must follow it. */
function commentsBetween(call: NodePath, kept: NodePath[]): string {
  const { syntax, text } = sourceOf(call);
  const isIn = (path: NodePath, comment: t.Comment): boolean =>
    startOf(path) <= startOf(comment) && endOf(comment) <= endOf(path);
  return syntax.comments
    .filter((comment) => isIn(call, comment) && !kept.some((path) => isIn(path, comment)))
    .map((comment) => {
      const [lineBreak = ' '] = /^\r?\n[ \t]*/.exec(text.slice(endOf(comment))) ?? [];
      return text.slice(startOf(comment), endOf(comment)) + lineBreak;
    })
    .join('');
}

function endingOf(types: Types, { path, isOptional }: Cause, isShort: boolean): Part[] {
  const cause = asOperand(types, path, 'Error');
  if (!isOptional) return [...(isShort ? [] : [': ']), { code: `${cause}.message` }];
  // TypeScript learns from a test only about a name, or a path of names.
  const needsMark = sourceOf(path).isTypeScript && !/^[\w$.!#]+$/.test(codeOf(path));
  const message = `${cause}${needsMark ? '?' : ''}.message`;
  const text = isShort ? message : `\`: \${${message}}\``;
  return [{ code: `${asOperand(types, path)} ? ${text} : ${quoteOf(sourceOf(path)).repeat(2)}` }];
}

function printOptions({ path }: Cause): string {
  // A cast was for verror's signature. The built-in's takes anything.
  return printField('cause', path.isTSAsExpression() ? path.get('expression') : path);
}

/** `{ cause }` or `{ cause: err }`. */
function printField(key: string, value: NodePath): string {
  const code = asArgument(value);
  return inBraces(sourceOf(value), code === key ? code : `${key}: ${code}`);
}

/** A call that was wrapped stays wrapped, in the same way. */
function layOut(call: Construction['call'], args: string[], comments: string): string {
  const { callee, arguments: before, loc } = call.node;
  const ends = [...before.map(startOf), endOf(call)];
  const gaps = [callee, ...before].map((node, at) =>
    sourceOf(call).text.slice(endOf(node), ends[at]),
  );
  const breaks = gaps.map((gap) => /\r?\n[ \t]*/.exec(gap)?.[0] ?? '');
  const [between = ''] = breaks.slice(1, -1).filter(Boolean);
  const closing = (gaps.length > 1 && breaks.at(-1)) || '';
  const comma = closing && gaps.at(-1)?.includes(',') ? ',' : '';

  const [first = ''] = args;
  const isLong = (loc?.start.column ?? 0) + OPEN.length + first.length > LINE_WIDTH;
  const opening = breaks[0] || (isLong && !first.includes('\n') ? between : '');
  return `${OPEN}${opening}${comments}${args.join(`,${between || opening || ' '}`)}${comma}${closing})`;
}
