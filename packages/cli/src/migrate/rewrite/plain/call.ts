// Rewrites a construction to the built-in's signature: `(message, { cause })`.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Construction } from '../../analyse/arguments/construction';
import { insertsOf } from '../../analyse/arguments/message';
import type { Types } from '../../analyse/values/types';
import { endOf, startOf } from '../../read/source';
import { indentOf, indentUnitOf } from '../layout';
import { asArgument, asOperand, printMessage, printText, type Part } from './message';
import { placeholderFor } from './new-imports';

const LINE_WIDTH = 80;

/** The variables that were added to each block. */
const hoistedNames = new WeakMap<t.Node, Set<string>>();

/** `callee` is what goes before the `(`. Without it, that stays. Calls inside this one must be done. */
export function rewriteCall(
  construction: Construction,
  callee: string | undefined,
  isShort: boolean,
  types: Types,
): void {
  const { source, call, message, quotesCause, undecided } = construction;
  const head = callee ?? source.codeBetween(startOf(call.node), endOf(call.node.callee));
  const lead = leadingOf(construction).map((argument) => `${asArgument(source, argument)}, `);
  const open = `${head}(${lead.join('')}`;
  let code: string;
  if (undecided && quotesCause) {
    const text = message ? [printMessage(source, message, [], types)] : [];
    const args = [asArgument(source, undecided.path), ...text];
    code = `${layOut(construction, `${open}...${placeholderFor('withCause')}(`, args)})`;
  } else {
    code = layOut(construction, open, printArguments(construction, isShort, types));
  }
  source.edits.overwrite(startOf(call.node), endOf(call.node), code);
}

function leadingOf({ call, leading }: Construction): NodePath[] {
  return (call.get('arguments') as NodePath[]).slice(0, leading);
}

function printArguments(construction: Construction, isShort: boolean, types: Types): string[] {
  const { source, call, message, hoistAbove, quotesCause } = construction;
  const variable = hoistAbove && hoistCause(construction, hoistAbove);
  const ending = quotesCause ? endingOf(construction, variable, isShort, types) : [];
  const options = printOptions(construction, variable);

  const args: string[] = [];
  if (message) args.push(printMessage(source, message, ending, types));
  else if (ending.length === 1 && typeof ending[0] === 'object') args.push(ending[0].code);
  else if (options) args.push(printText(source, ending, call.node));
  return options ? [...args, options] : args;
}

function endingOf(
  { source, cause }: Construction,
  variable: string | undefined,
  isShort: boolean,
  types: Types,
): Part[] {
  if (!cause) return [];
  const bare = variable ?? asOperand(source, cause.path);
  const operand = types.needsCast(source, cause.path) ? `(${bare} as Error)` : bare;
  const { quote } = source;
  if (!cause.isOptional) return [...(isShort ? [] : [': ']), { code: `${operand}.message` }];
  const text = isShort ? `${operand}.message` : `\`: \${${operand}.message}\``;
  return [{ code: `${bare} ? ${text} : ${quote}${quote}` }];
}

function printOptions(
  { source, cause, options, undecided }: Construction,
  variable: string | undefined,
): string | undefined {
  if (undecided) return `${placeholderFor('optionsOf')}(${asArgument(source, undecided.path)})`;
  if (options && !(cause && variable)) return source.codeOf(options.node);
  if (!cause) return undefined;
  const { node, parent } = cause.path;
  // A cast was for verror's signature. The built-in's takes anything.
  const code =
    variable ??
    (t.isTSAsExpression(node) ? source.codeOf(node.expression) : asArgument(source, cause.path));
  const property = code === 'cause' ? code : `cause: ${code}`;
  if (!options) return source.hasTightBraces ? `{${property}}` : `{ ${property} }`;
  return (
    source.codeBetween(startOf(options.node), startOf(parent)) +
    property +
    source.codeBetween(endOf(parent), endOf(options.node))
  );
}

/** Puts the cause in a variable above `statement`, and returns its name. */
function hoistCause({ source, cause }: Construction, statement: NodePath): string {
  const { edits, lineEnd } = source;
  const taken = hoistedNames.get(statement.parent) ?? new Set();
  hoistedNames.set(statement.parent, taken);
  let name = 'cause';
  for (
    let number = 2;
    taken.has(name) || statement.scope.hasBinding(name) || statement.scope.hasGlobal(name);
    number++
  ) {
    name = `cause${number}`;
  }
  taken.add(name);

  const keyword = /\b(?:const|let)\s/.test(source.text) || source.isTypeScript ? 'const' : 'var';
  const semicolon = source.textOf(statement.node).endsWith(';') ? ';' : '';
  const line = `${keyword} ${name} = ${asArgument(source, cause?.path as NodePath)}${semicolon}`;
  if (statement.inList) {
    const startsLine = indentOf(source, statement.node).length === statement.node.loc?.start.column;
    const gap = startsLine || !semicolon ? lineEnd + indentOf(source, statement.node) : ' ';
    edits.appendLeft(startOf(statement.node), line + gap);
  } else {
    // The body of an `if` with no braces gets some.
    const outer = lineEnd + indentOf(source, statement.parent);
    const inner = outer + indentUnitOf(source);
    const gapStart = source.text.slice(0, startOf(statement.node)).trimEnd().length;
    if (gapStart < startOf(statement.node)) edits.remove(gapStart, startOf(statement.node));
    edits
      .appendLeft(gapStart, ` {${inner}${line}${inner}`)
      .appendRight(endOf(statement.node), `${outer}}`);
  }
  return name;
}

/** A call that was wrapped stays wrapped, in the same way. `open` is the code before `args`. */
function layOut(construction: Construction, open: string, args: string[]): string {
  const { source } = construction;
  const { node } = construction.call;
  const old = node.arguments;
  const [first, last] = [old[0], old.at(-1)];
  if (!first || !last)
    return (
      open + (/(?<=\().*/s.exec(source.text.slice(endOf(node.callee), endOf(node)))?.[0] ?? ')')
    );
  const breakIn = (start: number, end: number): string =>
    /\r?\n[ \t]*/.exec(source.text.slice(start, end))?.[0] ?? '';
  let opening = breakIn(endOf(node.callee), startOf(first));
  const between =
    old
      .slice(1)
      .map((arg, at) => breakIn(endOf(old[at] as t.Node), startOf(arg)))
      .find(Boolean) ?? '';
  const closingBreak = breakIn(endOf(last), endOf(node));
  const comma =
    closingBreak && source.text.slice(endOf(last), endOf(node)).includes(',') ? ',' : '';

  const column = node.loc?.start.column ?? 0;
  const width = (code: string): number => column + open.length + code.search(/\n|$/);
  if (!opening && between && width(args[0] ?? '') > LINE_WIDTH && !args[0]?.includes('\n'))
    opening = between;
  const comments = looseComments(construction);
  if (comments.some(({ type }) => type === 'CommentLine')) {
    opening ||= between || source.lineEnd + indentOf(source, node) + indentUnitOf(source);
  }
  const notes = comments.map(
    (comment) => source.text.slice(startOf(comment), endOf(comment)) + (opening || ' '),
  );
  // An object that spans lines opens on the line of the message, as it did on that of the call.
  const separator =
    /^\{.*\n/s.test(args[1] ?? '') && !closingBreak ? ' ' : between || opening || ' ';
  const start = args.length === 0 ? open.replace(/, $/, '') : opening ? open.trimEnd() : open;
  return `${start}${opening}${notes.join('')}${args.join(`,${separator}`)}${comma}${closingBreak})`;
}

/** The comments between the arguments, which go before the new ones. */
function looseComments(construction: Construction): t.Comment[] {
  const { source, call, message, cause, options, undecided } = construction;
  const printed = message ? [message.format, ...insertsOf(message).map(({ value }) => value)] : [];
  const kept = [
    ...leadingOf(construction),
    ...printed,
    undecided?.path ?? options ?? cause?.path,
  ].flatMap((path) => path?.node ?? []);
  const isWithin = (comment: t.Comment, node: t.Node): boolean =>
    startOf(node) <= startOf(comment) && endOf(comment) <= endOf(node);
  return source.syntax.comments.filter(
    (comment) => isWithin(comment, call.node) && !kept.some((node) => isWithin(comment, node)),
  );
}
