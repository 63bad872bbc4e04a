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

/**
 * Adds `name as local` to the list in braces of one of `existing`, which are the file's specifiers for
 * this module. Without one it adds an import, or a `require`, above the first that the file has.
 */
export function addImport(
  source: Source,
  [name, local]: [name: string, local: string],
  specifier: string,
  existing: NodePath[],
): void {
  const { program, specifiers } = source.syntax;
  const model = specifiers[0]?.find(({ parent }) => parent === program.node);
  const isImport = usesImports(source);
  const item = name === local ? name : `${name}${isImport ? ' as' : ':'} ${local}`;
  const [first] = existing.flatMap((other) => namesTakenAt(other, isImport));
  if (first) {
    source.edits.appendLeft(startOf(first), `${item}, `);
    return;
  }

  const list = inBraces(source, item);
  const module = quoteOf(source) + escapeString(specifier) + quoteOf(source);
  const keyword = model?.isVariableDeclaration() ? model.node.kind : 'const';
  const line = isImport
    ? `import ${list} from ${module}`
    : `${keyword} ${list} = require(${module})`;
  const hasSemicolon = model ? textOf(model).endsWith(';') : /;\s*$/m.test(source.text);
  // A file's first import gets a blank line below it.
  const end = (hasSemicolon ? ';' : '') + lineEndOf(source.text).repeat(model ? 1 : 2);
  source.edits.appendLeft(startOf(model ?? (program.node.body[0] as t.Node)), line + end);
}

/** What stands in the braces of a top-level `import { a } from`, or of `const { a } = require()`. */
function namesTakenAt({ parent, parentPath, scope }: NodePath, isImport: boolean): t.Node[] {
  if (t.isImportDeclaration(parent) && parent.importKind !== 'type')
    return parent.specifiers.filter((item) => t.isImportSpecifier(item));
  const declarator = parentPath?.parent;
  const isPattern = t.isVariableDeclarator(declarator) && t.isObjectPattern(declarator.id);
  return isPattern && !isImport && !scope.parent
    ? (declarator.id as t.ObjectPattern).properties
    : [];
}

/** Turns `import A, { b }` into `import { name as A, b }`. */
export function takeByName(specifier: NodePath, name: string): void {
  const [first, next] = t.isImportDeclaration(specifier.parent) ? specifier.parent.specifiers : [];
  if (!t.isImportDefaultSpecifier(first) || t.isImportNamespaceSpecifier(next)) return;
  const source = sourceOf(specifier);
  const item = first.local.name === name ? name : `${name} as ${first.local.name}`;
  const brace = source.text.indexOf('{', endOf(first));
  if (next) source.edits.remove(startOf(first), brace).appendLeft(startOf(next), `${item}, `);
  else if (brace < 0 || brace > startOf(specifier))
    source.edits.update(startOf(first), endOf(first), inBraces(source, item));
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

/** For an import that took a whole module, which is now the export of this name. */
export function takeExport(specifier: NodePath, name: string): void {
  const { parent, parentPath } = specifier;
  const source = sourceOf(specifier);
  const declaration = t.isImportDeclaration(parent) ? parent : parentPath?.parent;
  const named = ({ name: local }: t.Identifier): string =>
    inBraces(source, local === name ? name : `${name} as ${local}`);
  if (t.isImportDeclaration(declaration)) {
    const [item] = declaration.specifiers as [t.ImportDefaultSpecifier];
    source.edits.update(startOf(item), endOf(item), named(item.local));
  } else if (t.isTSImportEqualsDeclaration(declaration)) {
    source.edits.update(
      startOf(declaration.id),
      startOf(specifier),
      `${named(declaration.id)} from `,
    );
    source.edits.remove(endOf(specifier), endOf(parent));
  } else {
    source.edits.appendLeft(endOf(parent), `.${name}`);
  }
}
