import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { endOf, startOf, type Source } from '../../read/source';

/** An ES module can't be a class, so code that used all of a library as one gets the default export. */
export function takeDefault(source: Source, { parent, parentPath, node }: NodePath): void {
  const declaration = parentPath?.parent;
  if (t.isImportDeclaration(parent)) {
    for (const specifier of parent.specifiers.filter((other) =>
      t.isImportNamespaceSpecifier(other),
    ))
      source.replace(specifier, specifier.local.name);
  } else if (t.isTSImportEqualsDeclaration(declaration) && !declaration.isExport) {
    source.edits
      .update(endOf(declaration.id), startOf(node), ' from ')
      .remove(endOf(node), endOf(parent));
  } else if (t.isCallExpression(parent) && !t.isImport(parent.callee)) {
    source.edits.appendLeft(endOf(parent), '.default');
  }
}
