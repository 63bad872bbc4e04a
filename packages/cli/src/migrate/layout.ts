// Edits that must fit in with the lines around them.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { endOf, startOf, type Source } from './sources/source';

export function indentOf({ text }: Source, node: t.Node): string {
  const lineStart = text.lastIndexOf('\n', startOf(node)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, startOf(node)))?.[0] ?? '';
}

/** One level of indentation, going by the first line that is indented, comments aside. */
export function indentUnitOf({ text }: Source): string {
  return /^(\t| {2,})(?=[^\s*])/m.exec(text)?.[1] ?? '  ';
}

export function quoteOf(source: Source): string {
  const [first] = [...source.syntax.specifiers, ...source.syntax.literals].filter((path) =>
    path.isStringLiteral(),
  );
  return first ? source.textOf(first.node).charAt(0) : "'";
}

export function hasCommentIn({ syntax }: Source, start: number, end: number): boolean {
  return syntax.comments.some((comment) => startOf(comment) >= start && endOf(comment) <= end);
}

/** Removes a statement, with its line if it has that to itself. Comments around it stay. */
export function removeStatement(source: Source, statement: NodePath): void {
  const { text, edits } = source;
  const [start, end] = [startOf(statement.node), endOf(statement.node)];
  if (!statement.inList) return void edits.update(start, end, ';');
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const [after = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
  if (!isAlone) return void edits.remove(start, end + after.length - (lineEnd?.length ?? 0));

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
  if (!hasCommentIn(source, start, end)) return void source.edits.remove(start, end);

  let comma = source.text.indexOf(',', next ? endOf(item.node) : start);
  const isInComment = (): boolean =>
    source.syntax.comments.some((comment) => startOf(comment) <= comma && comma < endOf(comment));
  while (isInComment()) comma = source.text.indexOf(',', comma + 1);
  source.edits.remove(startOf(item.node), endOf(item.node)).remove(comma, comma + 1);
}
