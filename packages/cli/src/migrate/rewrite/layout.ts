// Edits that must fit in with the lines around them.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { escapeString } from '../../text/escape';
import { endOf, startOf, type Source } from '../read/source';

/** One level of indentation, going by the first line that is indented, comments aside. */
export function indentUnitOf({ text }: Source): string {
  return /^(\t| {2,})(?=[^\s*])/m.exec(text)?.[1] ?? '  ';
}

/** Adds `import { name as local }`, or its `require`, above the first statement that loads a module. */
export function addImport(source: Source, name: string, local: string, specifier: string): void {
  const { program, specifiers } = source.syntax;
  const node = specifiers[0]?.find(({ parent }) => parent === program.node)?.node;
  const model = node ?? (program.node.body[0] as t.Node);
  const binding = name === local ? name : `${name}${source.usesImports ? ' as' : ':'} ${local}`;
  const list = source.hasTightBraces ? `{${binding}}` : `{ ${binding} }`;
  const module = source.quote + escapeString(specifier) + source.quote;
  const line = source.usesImports
    ? `import ${list} from ${module}`
    : `${node?.type === 'VariableDeclaration' ? node.kind : 'const'} ${list} = require(${module})`;
  const semicolon = !node || source.textOf(node).endsWith(';') ? ';' : '';
  source.edits.appendLeft(startOf(model), line + semicolon + source.lineEnd);
}

/** Where a statement ends, but for a semicolon on a later line, which guards the one after it. */
function ownEndOf(source: Source, node: t.Node): number {
  return endOf(node) - (/\s*\n\s*;$/.exec(source.textOf(node))?.[0].length ?? 0);
}

/** Whether a statement that starts with `(` or the like would continue the one before `statement`. */
export function followsOpenStatement(source: Source, statement: NodePath): boolean {
  const previous = statement.inList
    ? (statement.getPrevSibling().node as t.Node | undefined)
    : undefined;
  return previous !== undefined && !source.textOf(previous).endsWith(';');
}

/** Removes a statement, with its line if it has that to itself. Comments around it stay. */
export function removeStatement(source: Source, statement: NodePath): void {
  const { text, edits } = source;
  const [start, end] = [startOf(statement.node), ownEndOf(source, statement.node)];
  const next = statement.inList
    ? (statement.getNextSibling().node as t.Node | undefined)
    : undefined;
  const opening = next && end === endOf(statement.node) ? text.charAt(startOf(next)) : '';
  // It may keep two statements apart, or a string from becoming a directive such as 'use strict'.
  const separates =
    (/[-+([`/]/.test(opening) && followsOpenStatement(source, statement)) ||
    (/['"]/.test(opening) && statement.key === 0);
  if (!statement.inList || separates) return void edits.update(start, end, ';');
  let lineStart = text.lastIndexOf('\n', start) + 1;
  const [after = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
  if (!isAlone) return void edits.remove(start, end + after.length - (lineEnd?.length ?? 0));

  // A comment that silences a tool for this line would fall on the next.
  const silencer =
    /(?<=^|\n)[ \t]*\/\/ *(?:eslint-disable-next-line|@ts-ignore|@ts-expect-error).*\r?\n$/;
  lineStart -= silencer.exec(text.slice(0, lineStart))?.[0].length ?? 0;

  // No gap is left at the top of the file, and no double one elsewhere.
  const followsGap = /(?:^|\n\r?\n)$/.test(text.slice(Math.max(0, lineStart - 3), lineStart));
  const gap = followsGap ? (/^\r?\n/.exec(text.slice(end + after.length))?.[0] ?? '') : '';
  edits.remove(lineStart, end + after.length + gap.length);
}

/** Removes one of several items that have commas between them. Comments between them stay. */
export function removeFromList(source: Source, item: NodePath): void {
  const [previous, next] = [item.getPrevSibling().node, item.getNextSibling().node] as (
    t.Node | undefined
  )[];
  const [start, end] = next
    ? [startOf(item.node), startOf(next)]
    : [endOf(previous as t.Node), endOf(item.node)];
  if (!source.hasCommentIn(start, end)) return void source.edits.remove(start, end);

  let comma = source.text.indexOf(',', next ? endOf(item.node) : start);
  const isInComment = (): boolean =>
    source.syntax.comments.some((comment) => startOf(comment) <= comma && comma < endOf(comment));
  while (isInComment()) comma = source.text.indexOf(',', comma + 1);
  source.edits.remove(startOf(item.node), endOf(item.node)).remove(comma, comma + 1);
}
