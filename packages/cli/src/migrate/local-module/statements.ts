// Small questions about the top level of a module, for the template and a project's module alike.
import * as t from '@babel/types';
import { startOf, endOf } from '../read/source';

/** The declaration in `export class A {}`, or else the statement itself. */
export function withoutExport(statement: t.Statement): t.Node {
  return ('declaration' in statement && statement.declaration) || statement;
}

/** The variables, functions, classes and types that a statement declares. */
export function namesDeclaredBy(statement: t.Statement): string[] {
  const node = withoutExport(statement);
  if (!t.isDeclaration(node) || t.isTSModuleDeclaration(node)) return [];
  if ('id' in node && t.isIdentifier(node.id)) return [node.id.name];
  return t.isExportDeclaration(node) ? [] : Object.keys(t.getBindingIdentifiers(node));
}

/** The start of the node's line, or of the comments that stand directly above it. */
export function startWithComments(file: t.File, text: string, node: t.Node): number {
  const lineStartOf = (offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
  let start = lineStartOf(startOf(node));
  for (const comment of (file.comments ?? []).toReversed()) {
    const lineStart = lineStartOf(startOf(comment));
    const isAlone = text.slice(lineStart, startOf(comment)).trim() === '';
    if (isAlone && /^[ \t]*\r?\n$/.test(text.slice(endOf(comment), start))) start = lineStart;
  }
  return start;
}

/** The node, and every node inside it. */
export function nodesIn(node: t.Node): t.Node[] {
  const nodes: t.Node[] = [];
  t.traverseFast(node, (inner) => {
    nodes.push(inner);
  });
  return nodes;
}
