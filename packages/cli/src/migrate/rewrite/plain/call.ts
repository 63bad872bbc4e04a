// Rewrites a construction to the built-in's signature: `(message, { cause })`.
import * as t from '@babel/types';
import type { Construction } from '../../analyse/arguments/construction';
import type { Cause } from '../../analyse/arguments/first-argument';
import type { Types } from '../../analyse/values/types';
import { endOf, startOf, type Source } from '../../read/source';
import {
  asArgument,
  asOperand,
  parenthesised,
  printMessage,
  printText,
  type Part,
} from './message';

const LINE_WIDTH = 80;
const OPEN = 'new Error(';

/** Calls inside this one must be done. */
export function rewriteCall(construction: Construction, isShort: boolean, types: Types): void {
  const { source, call, message, cause, quotesCause } = construction;
  const ending = cause && quotesCause ? endingOf(source, cause, isShort, types) : [];
  const [only, more] = ending;

  const args: string[] = [];
  if (message) args.push(printMessage(source, message, ending, types));
  else if (typeof only === 'object' && !more) args.push(only.code);
  else if (cause) args.push(printText(source, ending, call.node));
  if (cause) args.push(printOptions(source, cause));
  source.edits.overwrite(startOf(call.node), endOf(call.node), layOut(construction, args));
}

function endingOf(
  source: Source,
  { path, isOptional }: Cause,
  isShort: boolean,
  types: Types,
): Part[] {
  const message = `${asOperand(source, path, types, 'Error')}.message`;
  if (!isOptional) return [...(isShort ? [] : [': ']), { code: message }];
  const text = isShort ? message : `\`: \${${message}}\``;
  return [{ code: `${parenthesised(source, path)} ? ${text} : ${source.quote.repeat(2)}` }];
}

function printOptions(source: Source, { path }: Cause): string {
  // A cast was for verror's signature. The built-in's takes anything.
  const code = t.isTSAsExpression(path.node)
    ? source.codeOf(path.node.expression)
    : asArgument(source, path);
  const property = code === 'cause' ? code : `cause: ${code}`;
  return source.hasTightBraces ? `{${property}}` : `{ ${property} }`;
}

/** A call that was wrapped stays wrapped, in the same way. */
function layOut({ source, call: { node } }: Construction, args: string[]): string {
  const edges = [
    endOf(node.callee),
    ...node.arguments.flatMap((arg) => [startOf(arg), endOf(arg)]),
    endOf(node),
  ];
  const gaps = edges.flatMap((start, at) =>
    at % 2 ? [] : source.text.slice(start, edges[at + 1]),
  );
  const breaks = gaps.map((gap) => /\r?\n[ \t]*/.exec(gap)?.[0] ?? '');
  const [between = ''] = breaks.slice(1, -1).filter(Boolean);
  const closing = (gaps.length > 1 && breaks.at(-1)) || '';
  const comma = closing && gaps.at(-1)?.includes(',') ? ',' : '';

  const [first = ''] = args;
  const isLong = (node.loc?.start.column ?? 0) + OPEN.length + first.length > LINE_WIDTH;
  const opening = breaks[0] || (isLong && !first.includes('\n') ? between : '');
  return `${OPEN}${opening}${args.join(`,${between || opening || ' '}`)}${comma}${closing})`;
}
