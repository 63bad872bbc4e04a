// Code that asks whether `x.cause` is a method before it calls.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childOf, type Member } from '../../read/parse';
import { sourceOf, startOf, textOf } from '../../read/source';
import { calleeName, lastNameOf, literalTextOf, unwrap } from '../syntax';
import { isCalled, methodOf } from './methods';

export interface Guard {
  /** Such as `typeof x.cause === 'function'`, or the `x.cause` of `if (x.cause)`. */
  test: NodePath;
  isNegated: boolean;
}

/** The functions that the codemod writes into a file, to test for a migrated error. */
export const HAD_METHOD = /\bhad(?:Cause|Errors)Method\d*\(/;
const BOTH_FORMS_READ = /^(?:cause|errors)Of\d*$/;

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

export function isUnderTypeOf({ parent }: NodePath): boolean {
  return t.isUnaryExpression(parent, { operator: 'typeof' });
}

/** `typeof x.cause === 'function'`, `x.cause instanceof Function` or `isFunction(x.cause)`. */
export function functionTestOf(member: NodePath): Guard | undefined {
  const above = member.parentPath as NodePath;
  if (!isUnderTypeOf(member)) {
    const isTest = t.isBinaryExpression(above.node, { operator: 'instanceof' })
      ? lastNameOf(above.node.right) === 'Function'
      : member.listKey === 'arguments' && /^is(?:Function|Callable)$/.test(calleeName(above.node));
    return isTest ? { test: above, isNegated: false } : undefined;
  }
  const test = above.parentPath;
  if (!test?.isBinaryExpression() || !/^[!=]==?$/.test(test.node.operator)) return undefined;
  const { left, right, operator } = test.node;
  const isForFunction = [left, right].some((side) => literalTextOf(side) === 'function');
  return isForFunction ? { test, isNegated: operator.startsWith('!') } : undefined;
}

/**
 * The `x.cause` of `if (x.cause) use(x.cause())`. It was true of a VError with no cause too.
 * In `x.cause && x.cause()` that makes no difference, so there it doesn't count.
 */
export function presenceTestOf(member: NodePath<Member>): Guard | undefined {
  const condition = conditionAround(member);
  if (!condition || methodOf(member) !== 'cause') return undefined;
  const calls = rawCallsNear(member);
  const guardsLater = calls.length > 0 && !calls.some((call) => condition.isAncestor(call));
  return guardsLater ? { test: member, isNegated: false } : undefined;
}

/** Whether the code beside it calls the method, as it was written. */
export function isCalledNearby(member: NodePath<Member>): boolean {
  return rawCallsNear(member).length > 0;
}

/** Whether the code beside it reads the same error with `causeOf()`, which an earlier run wrote. */
export function isReadInBothFormsNearby(member: NodePath<Member>): boolean {
  const subject = textOf(unwrap(childOf(member, 'object')));
  let isRead = false;
  t.traverseFast(surroundingsOf(member).node, (node) => {
    if (!t.isCallExpression(node) || !BOTH_FORMS_READ.test(calleeName(node))) return;
    const [{ start, end } = node] = node.arguments;
    isRead ||= sourceOf(member).text.slice(start ?? 0, end ?? 0) === subject;
  });
  return isRead;
}

/** Whether the code beside it does more with the member than to call it and test it, as `x.cause.bind(x)` does. */
export function isUsedAsValueNearby(member: NodePath<Member>): boolean {
  const isTestOrCall = (other: NodePath): boolean =>
    isCalled(other) ||
    functionTestOf(other) !== undefined ||
    conditionAround(other) !== undefined ||
    other.key === 'left';
  return !repeatsOf(member).every(isTestOrCall);
}

/** Whether the code beside this call of a method first asks if it is one. */
export function hasGuardNearby(member: NodePath<Member>): boolean {
  return repeatsOf(member).some((other) => functionTestOf(other) ?? presenceTestOf(other));
}

/** The tests that an earlier run has put after a guard, so that it accepts migrated errors. */
export function wideningsOf({ test, isNegated }: Guard): string[] {
  const operator = isNegated ? '&&' : '||';
  const widenings: string[] = [];
  let chain = test.parentPath;
  while (chain?.isLogicalExpression({ operator })) {
    const right = chain.get('right');
    const isWidening = /\binstanceof\b/.test(textOf(right)) || HAD_METHOD.test(textOf(right));
    if (isWidening && startOf(right) > startOf(test)) widenings.push(textOf(right));
    chain = chain.parentPath;
  }
  return widenings;
}

/** Whether it is taken for a function in a way that can't be rewritten, as in `x.cause.call(x)`. */
export function isTakenOff({ key, parent, listKey }: NodePath): boolean {
  if (key === 'object') return /^(?:call|apply|bind)$/.test(lastNameOf(parent) ?? '');
  return listKey === 'arguments' && calleeName(parent) === 'func';
}

/** Whether it is the `'cause'` of `'cause' in err`, which was true of a VError with no cause too. */
export function asksForMethod(literal: NodePath): boolean {
  const { key, parent, node } = literal;
  const isIn = key === 'left' && t.isBinaryExpression(parent, { operator: 'in' });
  return (
    isIn && literalTextOf(node) === 'cause' && textOf(surroundingsOf(literal)).includes('.cause()')
  );
}

/** The condition of an `if`, a loop or a `?:` in which only its truth matters. */
export function conditionAround(member: NodePath): NodePath | undefined {
  const whole = member.find(
    ({ parent }) =>
      !t.isLogicalExpression(parent) && !t.isUnaryExpression(parent, { operator: '!' }),
  );
  return whole?.key === 'test' ? whole : undefined;
}

function rawCallsNear(member: NodePath<Member>): NodePath[] {
  return repeatsOf(member).filter((other) => isCalled(other) && !isBothForms(other));
}

/** Each place in the function around it that has the same member of the same object, itself included. */
function repeatsOf(member: NodePath<Member>): NodePath<Member>[] {
  const subjectOf = (path: NodePath): string =>
    textOf(unwrap(childOf(path, 'object'))).replaceAll('?.', '.');
  const surroundings = surroundingsOf(member);
  return sourceOf(member).syntax.members.filter(
    (other) =>
      methodOf(other) === methodOf(member) &&
      subjectOf(other) === subjectOf(member) &&
      surroundings.isAncestor(other),
  );
}

function surroundingsOf(path: NodePath): NodePath {
  return path.getFunctionParent() ?? sourceOf(path).syntax.program;
}
