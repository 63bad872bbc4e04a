import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { removeFromList, removeStatement } from '../layout';
import { endOf, startOf, type Source } from '../../read/source';

/**
 * Removes the declaration of a variable that holds an import, and the import too if that was all of
 * it. Given the `specifier` of a module that must still run, it leaves a bare import of that.
 * Returns whether it could.
 */
export function removeBinding(source: Source, binding: Binding, specifier?: NodePath): boolean {
  if (binding.constantViolations.length > 0) return false;
  let item: NodePath = binding.path;
  if (item.isVariableDeclarator() && t.isObjectPattern(item.node.id)) {
    const properties = (item.get('id') as NodePath<t.ObjectPattern>).get('properties');
    const own = properties.find(
      ({ node }) => t.isObjectProperty(node) && node.value === binding.identifier,
    );
    if (!own || properties.some((property) => property.isRestElement())) return false;
    if (properties.length > 1) item = own;
  }

  const siblings = item.inList && !item.isStatement() ? (item.container as t.Node[]) : [item.node];
  if (
    item.isImportSpecifier() ||
    item.isImportDefaultSpecifier() ||
    item.isImportNamespaceSpecifier()
  ) {
    if (siblings.length > 1) return removeSpecifier(source, item, siblings);
  } else if (siblings.length > 1) {
    if (specifier && item.isVariableDeclarator()) return false;
    removeFromList(source, item);
    return true;
  }

  const statement = item.isStatement() ? item : (item.parentPath as NodePath);
  const { node } = statement;
  const isRemovable = !t.isFor(statement.parent) && !t.isExportNamedDeclaration(statement.parent);
  if (!isRemovable || source.hasCommentIn(startOf(node), endOf(node))) return false;
  if (!specifier) {
    removeStatement(source, statement);
  } else if (t.isImportDeclaration(node)) {
    source.edits.update(startOf(node), startOf(specifier.node), 'import ');
  } else {
    if (!t.isCallExpression(specifier.parent) || t.isImport(specifier.parent.callee)) return false;
    source.edits.remove(startOf(node), startOf(specifier.parent));
  }
  return true;
}

// The default stands outside the braces, so the comma next to it is not like the others.
function removeSpecifier(source: Source, specifier: NodePath, siblings: t.Node[]): boolean {
  const named = siblings.filter((node) => t.isImportSpecifier(node));
  const [first, second] = siblings as [t.Node, t.Node];
  const { text, edits } = source;
  if (specifier.isImportSpecifier() && named.length > 1) {
    removeFromList(source, specifier);
    return true;
  }
  if (
    source.hasCommentIn(startOf(first), startOf((specifier.parent as t.ImportDeclaration).source))
  )
    return false;
  if (specifier.node === first) {
    edits.remove(
      startOf(first),
      named.length > 0 ? text.indexOf('{', endOf(first)) : startOf(second),
    );
  } else {
    edits.remove(
      endOf(first),
      named.length > 0 ? text.indexOf('}', endOf(second)) + 1 : endOf(second),
    );
  }
  return true;
}
