// Code that asks whether `x.cause` is a method before it calls.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { lastNameOf, literalTextOf } from '../../analyse/syntax';
import { childOf } from '../../read/parse';
import { endOf, sourceOf, startOf, textOf } from '../../read/source';

/** Whether `member` is part of `typeof x.cause === 'function' ? x.cause() : x.cause`, or its `if`. */
export function isBothForms(member: NodePath): boolean {
  const gist = (path: NodePath): string => textOf(path).replace(/[\s(]|\?(?=\.)/g, '');
  const has = (path: NodePath, key: string, code: string): boolean => {
    const part = childOf(path, key);
    return Boolean(part.node) && gist(part).includes(code + gist(member));
  };
  const choice = member.findParent(
    (above) => above.isConditional() && has(above, 'test', 'typeof'),
  );
  return choice !== null && has(choice, 'consequent', '') && has(choice, 'alternate', '');
}

/**
 * Such a guard is false for every error from /native, so the walk that it guards would end at once.
 * It becomes a test for a cause of either kind, if the call is there beside it. Returns whether it did.
 */
export function rewriteGuard(member: NodePath): boolean {
  const comparison = member.parentPath?.parentPath as NodePath;
  const { node } = comparison;
  if (!t.isBinaryExpression(node) || !/^[!=]==?$/.test(node.operator)) return false;
  if (![node.left, node.right].some((side) => literalTextOf(side) === 'function')) return false;
  if (!isCalledNearby(member)) return false;
  // The member stays in place, since it may have a call of its own to rewrite.
  sourceOf(member)
    .edits.remove(startOf(node), startOf(member))
    .remove(endOf(member), endOf(node))
    .appendLeft(endOf(member), node.operator.startsWith('!') ? ' == null' : ' != null');
  return true;
}

/** Whether it is taken for a function in a way that can't be rewritten, as in `if (x.cause) x.cause()`. */
export function reliesOnMethod(member: NodePath): boolean {
  const { key, parent } = member;
  if (key === 'object') return /^(?:call|apply|bind)$/.test(lastNameOf(parent) ?? '');
  if (t.isBinaryExpression(parent)) return lastNameOf(parent.right) === 'Function';
  return (key === 'test' || t.isUnaryExpression(parent)) && isCalledNearby(member);
}

function isCalledNearby(member: NodePath): boolean {
  const scope = member.getFunctionParent() ?? member.getStatementParent();
  return scope !== null && textOf(scope).includes(`${textOf(member)}()`);
}
