import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { calleeName } from '../../analyse/syntax';
import { childOf } from '../../read/parse';
import { endOf, sourceOf, startOf, textOf } from '../../read/source';
import { followsOpenStatement } from '../style';

const UP_TO_COMMA = /^(?:\s|\/\/.*(?!.)|\/\*(?:(?!\*\/)[^])*\*\/)*,/;
// A comment that silences a tool for one line would fall on the next.
const SILENCER =
  /(?<=^|\n)[ \t]*\/\/ *(?:eslint-disable-next-line|@ts-ignore|@ts-expect-error).*\r?\n$/;

/**
 * Removes the declaration of a variable that holds an import, and the import too if that was all of
 * it. Given the `specifier` of a module that must still run, it leaves a bare import of that.
 * Returns whether it could.
 */
export function removeBinding(binding: Binding, specifier?: NodePath): boolean {
  const { path, identifier, constantViolations } = binding;
  if (constantViolations.length > 0) return false;
  if (path.isVariableDeclarator() && t.isObjectPattern(path.node.id)) {
    const properties = (childOf(path, 'id') as NodePath<t.ObjectPattern>).get('properties');
    const own = properties.find(({ node }) => 'value' in node && node.value === identifier);
    if (!own || properties.some((property) => property.isRestElement())) return false;
    if (properties.length > 1) return removeFromList(own);
  }
  if (!path.isStatement() && (path.container as t.Node[]).length > 1)
    return path.isVariableDeclarator() ? !specifier && removeFromList(path) : removeSpecifier(path);

  const statement = path.isStatement() ? path : (path.parentPath as NodePath);
  const source = sourceOf(path);
  const [start, end] = [startOf(statement), endOf(statement)];
  const isRemovable = !t.isFor(statement.parent) && !t.isExportNamedDeclaration(statement.parent);
  if (!isRemovable || source.hasCommentIn(start, end)) return false;
  if (!specifier) removeStatement(statement);
  else if (statement.isImportDeclaration())
    source.edits.update(start, startOf(specifier), 'import ');
  else if (calleeName(specifier.parent)) source.edits.remove(start, startOf(specifier.parent));
  else return false;
  return true;
}

// The default stands outside the braces, so the comma next to it is not like the others.
function removeSpecifier(item: NodePath): boolean {
  const { specifiers, source: module } = item.parent as t.ImportDeclaration;
  const isNamed = (node: t.Node): boolean => t.isImportSpecifier(node);
  if (isNamed(item.node) && specifiers.filter(isNamed).length > 1) return removeFromList(item);
  const source = sourceOf(item);
  const [first] = specifiers as [t.ImportDefaultSpecifier];
  if (source.hasCommentIn(startOf(first), startOf(module))) return false;
  const rest = source.text.slice(endOf(first), startOf(module));
  if (item.node === first) source.edits.remove(startOf(first), endOf(first) + rest.search(/[{*]/));
  else source.edits.remove(endOf(first), endOf(first) + rest.search(/\s*from\s*$/));
  return true;
}

/** Removes one of several items that have commas between them. Comments between them stay. */
function removeFromList(item: NodePath): true {
  const source = sourceOf(item);
  const isLast = !item.getNextSibling().node;
  const [before, after] = isLast ? [item.getPrevSibling(), item] : [item, item.getNextSibling()];
  const [start, end] = isLast ? [endOf(before), endOf(item)] : [startOf(item), startOf(after)];
  const comma =
    endOf(before) + (UP_TO_COMMA.exec(source.text.slice(endOf(before)))?.[0].length ?? 0);
  if (!source.hasCommentIn(start, end)) source.edits.remove(start, end);
  else source.edits.remove(startOf(item), endOf(item)).remove(comma - 1, comma);
  return true;
}

/** Removes a statement, with its line if it has that to itself. Comments around it stay. */
export function removeStatement(statement: NodePath): void {
  const { text, edits } = sourceOf(statement);
  const start = startOf(statement);
  // A semicolon on a later line guards the statement after it.
  const end = start + textOf(statement).replace(/\s*\n\s*;$/, '').length;
  const next = statement.inList && end === endOf(statement) && statement.getNextSibling().node;
  const opening = next ? text.charAt(startOf(next)) : '';
  // It may keep two statements apart, or a string from becoming a directive such as 'use strict'.
  const separates =
    (/[-+([`/]/.test(opening) && followsOpenStatement(statement)) ||
    (/['"]/.test(opening) && statement.key === 0);
  if (!statement.inList || separates) {
    edits.update(start, end, ';');
    return;
  }

  const [, space = '', lineEnd = '', gap = ''] =
    /^([ \t]*)(\r?\n)?(\r?\n)?/.exec(text.slice(end)) ?? [];
  const lines = text.slice(0, start).replace(/(?<![ \t])[ \t]*$/, '');
  const isAlone = /^$|\n$/.test(lines) && (lineEnd || end + space.length === text.length);
  if (!isAlone) {
    edits.remove(start, end + space.length);
    return;
  }
  const above = lines.replace(SILENCER, '');
  // No gap is left at the top of the file, and no double one elsewhere.
  const removed = space + lineEnd + (/^$|\n\r?\n$/.test(above) ? gap : '');
  edits.remove(above.length, end + removed.length);
}
