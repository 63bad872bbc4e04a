// TypeScript erases an import that brings only types, so that one need not be findable at run time.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { analyseSyntax, isTypeScript } from '../read/parse';
import { literalTextOf } from './syntax';

/** The specifiers that a file loads when it runs. One that doesn't parse has none. */
export function loadedSpecifiersIn(path: string, text: string, withRequire: boolean): string[] {
  try {
    return analyseSyntax(path, text)
      .specifiers.filter((specifier) => withRequire || !isRequired(specifier))
      .filter((specifier) => !isTypeScript(path) || !isErased(specifier))
      .flatMap(({ node }) => literalTextOf(node) ?? []);
  } catch {
    return [];
  }
}

function isRequired({ parent }: NodePath): boolean {
  return t.isCallExpression(parent) && !t.isImport(parent.callee);
}

function isErased({ parent, scope }: NodePath): boolean {
  if (t.isTSImportType(parent) || ('exportKind' in parent && parent.exportKind === 'type'))
    return true;
  if (!t.isImportDeclaration(parent) || parent.specifiers.length === 0) return false;
  const references = parent.specifiers.flatMap(
    ({ local }) => scope.getBinding(local.name)?.referencePaths ?? [],
  );
  return parent.importKind === 'type' || references.every(isInType);
}

function isInType(reference: NodePath): boolean {
  return reference.findParent((above) => above.isTSType()) !== null;
}
