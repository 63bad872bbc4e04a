// Code that asks `typeof x.cause === 'function'` before it calls.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Member } from '../../read/parse';
import type { Source } from '../../read/source';
import { literalTextOf } from '../../analyse/syntax';

/** Whether `member` is part of `typeof x.cause === 'function' ? x.cause() : x.cause`, or its `if`. */
export function isBothForms(source: Source, member: NodePath<Member>): boolean {
  const textOf = (node: t.Node): string => source.textOf(node).replaceAll('?.', '.');
  const text = textOf(member.node);
  const choice = member.findParent((above) => {
    if (!above.isConditionalExpression() && !above.isIfStatement()) return false;
    return textOf(above.node.test).replaceAll(/[\s(]/g, '').includes(`typeof${text}`);
  });
  const { consequent, alternate } = (choice?.node ?? {}) as Partial<
    t.ConditionalExpression | t.IfStatement
  >;
  return (
    Boolean(consequent && alternate) &&
    [consequent, alternate].every((branch) => textOf(branch as t.Node).includes(text))
  );
}

/**
 * Such a guard is false for every error from /native, so the walk that it guards would end at once.
 * It becomes a test for a cause of either kind, if the call is there beside it. Returns whether it did.
 */
export function rewriteGuard(source: Source, member: NodePath<Member>): boolean {
  const comparison = member.parentPath.parent;
  if (!t.isBinaryExpression(comparison) || !/^[!=]==?$/.test(comparison.operator)) return false;
  if (![comparison.left, comparison.right].some((side) => literalTextOf(side) === 'function'))
    return false;

  const text = source.textOf(member.node);
  const scope = member.getFunctionParent() ?? member.getStatementParent();
  if (!scope || !source.textOf(scope.node).includes(`${text}()`)) return false;
  source.replace(comparison, `${text} ${comparison.operator.startsWith('!') ? '==' : '!='} null`);
  return true;
}
