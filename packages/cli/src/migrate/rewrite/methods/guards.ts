// Code that asks `typeof x.cause === 'function'` before it calls.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { literalTextOf } from '../../analyse/syntax';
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
  const scope = member.getFunctionParent() ?? member.getStatementParent();
  if (!scope || !textOf(scope).includes(`${textOf(member)}()`)) return false;
  // The member stays in place, since it may have a call of its own to rewrite.
  sourceOf(member)
    .edits.remove(startOf(node), startOf(member))
    .remove(endOf(member), endOf(node))
    .appendLeft(endOf(member), node.operator.startsWith('!') ? ' == null' : ' != null');
  return true;
}
