// Small questions about nodes.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childOf, type Member } from '../read/parse';

export function isMember(path: NodePath | null | undefined): path is NodePath<Member> {
  return Boolean(path?.isMemberExpression() || path?.isOptionalMemberExpression());
}

/** The name in `a.b`, `a['b']`, `{ b: 1 }` or `export { a as b }`, unless it is computed. */
export function nameOf(key: t.Node, computed = false): string | undefined {
  if (t.isStringLiteral(key)) return key.value;
  return !computed && t.isIdentifier(key) ? key.name : undefined;
}

export function memberName({ property, computed }: Member): string | undefined {
  return nameOf(property, computed);
}

/** The name of the function in `f()`, `x.f()` or `new f()`. */
export function calleeName(node: t.Node): string {
  return ('callee' in node && lastNameOf(node.callee)) || '';
}

/** The last name of `a` or `x.y.a`. */
export function lastNameOf(node: t.Node): string | undefined {
  return t.isMemberExpression(node) || t.isOptionalMemberExpression(node)
    ? memberName(node)
    : nameOf(node);
}

/** TypeScript's `as`, `!`, `satisfies` and `<T>`, which are nothing at run time. */
export function isTypeWrapper({ type }: t.Node): boolean {
  return /^TS(?:AsExpression|NonNullExpression|SatisfiesExpression|TypeAssertion)$/.test(type);
}

export function unwrap(path: NodePath): NodePath {
  return isTypeWrapper(path.node) ? unwrap(childOf(path, 'expression')) : path;
}

export function bindingOf(path: NodePath): Binding | undefined {
  return path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
}

/** What `path` stands for: for a variable that is never assigned again, what it was given. */
export function valueOf(path: NodePath, depth = 0): NodePath {
  const bare = unwrap(path);
  const binding = bindingOf(bare);
  const declarator =
    binding?.constant && binding.path.isVariableDeclarator() ? binding.path : undefined;
  // The depth stops `var a = b, b = a`.
  if (!declarator?.node.init || !t.isIdentifier(declarator.node.id) || depth > 8) return bare;
  return valueOf(childOf(declarator, 'init'), depth + 1);
}

/** The text of a string that is all there in the source, though maybe in several pieces. */
export function literalTextOf(node: t.Node | undefined): string | undefined {
  if (t.isStringLiteral(node)) return node.value;
  if (t.isTemplateLiteral(node))
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
  if (!t.isBinaryExpression(node, { operator: '+' })) return undefined;
  const [left, right] = [literalTextOf(node.left), literalTextOf(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

/** `wanted`, or that with a number, whichever the file doesn't have anywhere. */
export function unusedName({ scope }: NodePath<t.Program>, wanted: string): string {
  let name = wanted;
  for (let number = 2; scope.hasReference(name) || scope.hasGlobal(name); number++)
    name = wanted + number;
  return name;
}
