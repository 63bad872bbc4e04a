// Rewrites a construction to the built-in's signature: `(message, { cause })`.
import type { Construction } from '../../analyse/arguments/construction';
import type { Cause } from '../../analyse/arguments/first-argument';
import { review } from '../../read/remarks';
import { codeOf, endOf, replace, sourceOf, startOf } from '../../read/source';
import { inBraces, quoteOf } from '../style';
import { asArgument, asOperand, printMessage, printText, type Part } from './message';

const LINE_WIDTH = 80;
const OPEN = 'new Error(';

/** Calls inside this one must be done. */
export function rewriteCall(
  { call, message, cause, quotesCause }: Construction,
  isShort: boolean,
): void {
  if (cause?.isAssumed) review('assumed-error', cause.path);
  if (message?.data.length) review('percent', message.format);
  for (const argument of message?.surplus ?? []) review('unprinted', argument);
  if (quotesCause && !message && !isShort) review('leading-colon', call);
  if (cause && isShort) review('short-message', call);

  const ending = cause && quotesCause ? endingOf(cause, isShort) : [];
  const [only, more] = ending;
  const args: string[] = [];
  if (message) args.push(printMessage(message, ending));
  else if (cause)
    args.push(typeof only === 'object' && !more ? only.code : printText(ending, call));
  if (cause) args.push(printOptions(cause));
  replace(call, layOut(call, args));
}

function endingOf({ path, isOptional }: Cause, isShort: boolean): Part[] {
  const cause = asOperand(path, 'Error');
  if (!isOptional) return [...(isShort ? [] : [': ']), { code: `${cause}.message` }];
  // TypeScript learns from a test only about a name, or a path of names.
  const needsMark = sourceOf(path).isTypeScript && !/^[\w$.!#]+$/.test(codeOf(path));
  const message = `${cause}${needsMark ? '?' : ''}.message`;
  const text = isShort ? message : `\`: \${${message}}\``;
  return [{ code: `${asOperand(path)} ? ${text} : ${quoteOf(sourceOf(path)).repeat(2)}` }];
}

function printOptions({ path }: Cause): string {
  // A cast was for verror's signature. The built-in's takes anything.
  const code = asArgument(path.isTSAsExpression() ? path.get('expression') : path);
  return inBraces(sourceOf(path), code === 'cause' ? code : `cause: ${code}`);
}

/** A call that was wrapped stays wrapped, in the same way. */
function layOut(call: Construction['call'], args: string[]): string {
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
  return `${OPEN}${opening}${args.join(`,${between || opening || ' '}`)}${comma}${closing})`;
}
