// Code that asks whether `x.cause` is a method before it calls.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { calleeName, lastNameOf, literalTextOf, unwrap } from '../../analyse/syntax';
import { childOf } from '../../read/parse';
import { endOf, sourceOf, startOf, textOf } from '../../read/source';
import { followsOpenStatement } from '../style';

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

/** The comparison in `typeof x.cause === 'function'`, if the code beside it goes on to call the method. */
export function guardAround(member: NodePath): NodePath<t.BinaryExpression> | undefined {
  const comparison = member.parentPath?.parentPath;
  if (!comparison?.isBinaryExpression() || !/^[!=]==?$/.test(comparison.node.operator))
    return undefined;
  const { left, right } = comparison.node;
  const isForFunction = [left, right].some((side) => literalTextOf(side) === 'function');
  const canRepeat = /Identifier|This|Member|Call/.test(unwrap(childOf(member, 'object')).type);
  return isForFunction && canRepeat && isCalledNearby(member) ? comparison : undefined;
}

/**
 * A guard is false for every migrated error, so the code that it guards would never run. It keeps
 * its test, for the errors of other libraries, and gains one for each class in `classes`:
 * `typeof err.errors === 'function' || err instanceof MultiError`.
 */
export function widenGuard(
  guard: NodePath<t.BinaryExpression>,
  subject: NodePath,
  classes: string[],
): void {
  const { edits } = sourceOf(guard);
  const isNegated = guard.node.operator.startsWith('!');
  const operator = isNegated ? '&&' : '||';
  const code = edits.slice(startOf(subject), endOf(subject));
  for (const test of classes.map((name) => `${code} instanceof ${name}`))
    edits.appendLeft(endOf(guard), ` ${operator} ${isNegated ? `!(${test})` : test}`);

  const { parent, node } = guard;
  const isOperand = t.isBinary(parent) && parent.operator !== operator;
  if (!isOperand || node.extra?.parenthesized) return;
  const statement = guard.getStatementParent() as NodePath;
  const continues = startOf(statement) === startOf(guard) && followsOpenStatement(statement);
  edits.prependRight(startOf(guard), continues ? ';(' : '(').appendLeft(endOf(guard), ')');
}

/** Whether `widenGuard` has been here, in an earlier run. */
export function isWidened(member: NodePath): boolean {
  const comparison = member.parentPath?.parent as t.Node;
  const rest = sourceOf(member).text.slice(endOf(comparison));
  return /^\s*(?:\|\||&&\s*!\()[^|&;]*\binstanceof\b/.test(rest);
}

/** Whether it is taken for a function in a way that can't be rewritten, as in `if (x.cause) x.cause()`. */
export function reliesOnMethod(member: NodePath): boolean {
  const { key, parent, listKey } = member;
  if (key === 'object') return /^(?:call|apply|bind)$/.test(lastNameOf(parent) ?? '');
  if (listKey === 'arguments') return /^(?:isFunction|isCallable|func)$/.test(calleeName(parent));
  if (t.isBinaryExpression(parent)) return lastNameOf(parent.right) === 'Function';
  return (isTested(member) || t.isUnaryExpression(parent)) && isCalledNearby(member);
}

/** Whether it is the `'cause'` of `'cause' in err`, which was true of a VError with no cause too. */
export function asksForMethod(literal: NodePath): boolean {
  const { key, parent, node } = literal;
  const isIn = key === 'left' && t.isBinaryExpression(parent, { operator: 'in' });
  return isIn && literalTextOf(node) === 'cause' && hasNearby(literal, '.cause()');
}

/** Whether the code beside this call of a method first asks if it is one. */
export function hasGuardNearby(member: NodePath): boolean {
  return hasNearby(member, `typeof ${textOf(member)}`);
}

/** Whether it decides a branch, unless a `typeof` guard has the last word. */
function isTested(member: NodePath): boolean {
  const whole = member.find(({ parent }) => !t.isLogicalExpression(parent));
  return whole?.key === 'test' && !textOf(whole).includes(`typeof ${textOf(member)}`);
}

function isCalledNearby(member: NodePath): boolean {
  return hasNearby(member, `${textOf(member)}()`);
}

function hasNearby(path: NodePath, code: string): boolean {
  const scope = path.getFunctionParent() ?? path.findParent((above) => above.isProgram());
  return scope !== null && textOf(scope).includes(code);
}
