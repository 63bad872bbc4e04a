// Adds an import, and changes where one leads or what it takes.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { lineEndOf } from '../../../text/encoding';
import { escapeString } from '../../../text/escape';
import { endOf, sourceOf, startOf, textOf, type Source } from '../../read/source';
import { inBraces, quoteOf, usesImports } from '../style';

export function setSpecifier(literal: NodePath, specifier: string): void {
  sourceOf(literal).edits.update(startOf(literal) + 1, endOf(literal) - 1, escapeString(specifier));
}

/** Adds `import { name as local }`, or its `require`, above the first statement that loads a module. */
export function addImport(source: Source, name: string, local: string, specifier: string): void {
  const { program, specifiers } = source.syntax;
  const model = specifiers[0]?.find(({ parent }) => parent === program.node);
  const isImport = usesImports(source);
  const list = inBraces(
    source,
    name === local ? name : `${name}${isImport ? ' as' : ':'} ${local}`,
  );
  const module = quoteOf(source) + escapeString(specifier) + quoteOf(source);
  const keyword = model?.isVariableDeclaration() ? model.node.kind : 'const';
  const line = isImport
    ? `import ${list} from ${module}`
    : `${keyword} ${list} = require(${module})`;
  const end = (!model || textOf(model).endsWith(';') ? ';' : '') + lineEndOf(source.text);
  source.edits.appendLeft(startOf(model ?? (program.node.body[0] as t.Node)), line + end);
}

/** An ES module can't be a class, so code that used all of a library as one gets the default export. */
export function takeDefault(specifier: NodePath): void {
  const { parent, parentPath } = specifier;
  const { edits } = sourceOf(specifier);
  const declaration = parentPath?.parent;
  if (t.isImportDeclaration(parent)) {
    const namespace = parent.specifiers.find((item) => t.isImportNamespaceSpecifier(item));
    if (namespace) edits.remove(startOf(namespace), startOf(namespace.local));
  } else if (t.isTSImportEqualsDeclaration(declaration) && !declaration.isExport) {
    edits.update(endOf(declaration.id), startOf(specifier), ' from ');
    edits.remove(endOf(specifier), endOf(parent));
  } else if (t.isCallExpression(parent) && !t.isImport(parent.callee)) {
    edits.appendLeft(endOf(parent), '.default');
  }
}
