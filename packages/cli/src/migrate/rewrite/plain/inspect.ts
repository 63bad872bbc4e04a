// verror printed `%j` with Node's `util.inspect`.
import type { NodePath } from '@babel/traverse';
import { literalTextOf, unusedName } from '../../analyse/syntax';
import { sourceOf, textOf, type Source } from '../../read/source';
import { addImport } from '../imports/edit';

const UTIL = /['"](?:node:)?util['"]/;

const added = new WeakMap<Source, string>();

/** The code for `util.inspect` at this place. The file gets an import if it has none that serves. */
export function inspectIn(at: NodePath): string {
  const source = sourceOf(at);
  const isFromUtil = (name: string): boolean => {
    const declaration = at.scope.getBinding(name)?.path;
    const whole = declaration?.parentPath?.isImportDeclaration()
      ? declaration.parentPath
      : declaration;
    return Boolean(whole) && UTIL.test(textOf(whole as NodePath));
  };
  if (isFromUtil('inspect')) return 'inspect';
  if (isFromUtil('util')) return 'util.inspect';

  let name = added.get(source);
  if (name) return name;
  const { program, specifiers } = source.syntax;
  const existing = specifiers.filter((specifier) => UTIL.test(textOf(specifier)));
  const hasPrefix = specifiers.some(({ node }) => literalTextOf(node)?.startsWith('node:'));
  added.set(source, (name = unusedName(program, 'inspect')));
  addImport(source, ['inspect', name], hasPrefix ? 'node:util' : 'util', existing);
  return name;
}
