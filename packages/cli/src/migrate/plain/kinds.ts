// What can be told of an argument's value without running it.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { declaredTypeOf, isPure, lastNameOf, typeNameOf, unwrap, valueOf } from '../syntax';

const CHANGES_NOTHING =
  /^(?:stringify|String|Number|inspect|toString|toFixed|toISOString|to(?:Upper|Lower)Case|join|trim|slice|keys|basename|dirname|now)$/;

export function isInteger(path: NodePath): boolean {
  const value = valueOf(path);
  if (value.isNumericLiteral()) return Number.isInteger(value.node.value);
  // The length of a list is whole. That of anything else may not be.
  const owner = isLength(value.node) ? (value.get('object') as NodePath) : undefined;
  return (
    owner !== undefined &&
    (valueOf(owner).isArrayExpression() ||
      /^TS(?:ArrayType|StringKeyword)$/.test(declaredTypeOf(owner)?.type ?? ''))
  );
}

function isLength(node: t.Node): boolean {
  return t.isMemberExpression(node) && lastNameOf(node) === 'length';
}

export function isNumber(path: NodePath): boolean {
  const { node } = valueOf(path);
  if (
    t.isTSNumberKeyword(declaredTypeOf(unwrap(path))) ||
    t.isNumericLiteral(node) ||
    isLength(node)
  )
    return true;
  if (t.isUnaryExpression(node)) return ['-', '+', '~'].includes(node.operator);
  return (
    t.isUpdateExpression(node) ||
    (t.isBinaryExpression(node) && ['-', '*', '/', '%', '**'].includes(node.operator))
  );
}

export function isSymbol(path: NodePath): boolean {
  const { node } = valueOf(path);
  const type = declaredTypeOf(unwrap(path));
  const types = t.isTSUnionType(type) ? type.types : [type];
  if (types.some((one) => t.isTSSymbolKeyword(one) || typeNameOf(one) === 'PropertyKey'))
    return true;
  const maker = t.isCallExpression(node) ? node.callee : node;
  return t.isIdentifier(t.isMemberExpression(maker) ? maker.object : maker, { name: 'Symbol' });
}

/** The result of an operator other than `&&`, `||` and `??` never is. */
export function canBeNull(path: NodePath): boolean {
  const { node } = valueOf(path);
  return !(
    isNumber(path) ||
    t.isBinaryExpression(node) ||
    (t.isLiteral(node) && !t.isNullLiteral(node))
  );
}

/** verror prints its arguments after it has them all, and a template prints each as it goes. */
export function couldChangeBeforePrinting(values: NodePath[]): boolean {
  const mayBeShared = (path: NodePath): boolean =>
    canBeNull(path) &&
    !t.isTSStringKeyword(declaredTypeOf(unwrap(path))) &&
    !t.isCallExpression(unwrap(path).node);
  const firstShared = values.findIndex(mayBeShared);
  return (
    firstShared >= 0 && values.slice(firstShared + 1).some(({ node }) => !changesNothing(node))
  );
}

export function changesNothing(node: t.Node): boolean {
  if (!t.isCallExpression(node)) return isPure(node);
  const { callee } = node;
  const isHarmless =
    CHANGES_NOTHING.test(lastNameOf(callee) ?? '') &&
    (!t.isMemberExpression(callee) || changesNothing(callee.object));
  return isHarmless && node.arguments.every(changesNothing);
}
