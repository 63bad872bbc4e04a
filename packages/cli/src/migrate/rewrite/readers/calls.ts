// The two things that a call of `cause()` or `errors()` can become.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isMember, memberName } from '../../analyse/syntax';
import type { Call, Member } from '../../read/parse';
import { endOf, sourceOf, startOf } from '../../read/source';
import { openParenthesis } from './parenthesis';

const READS_ONLY =
  /^(?:length|at|map|flatMap|filter|find|forEach|some|every|includes|indexOf|join|reduce|slice|concat)$/;

/** Whether the call is just `x.cause()`, with no parentheses around the method and no comment inside. */
export function isBare(call: NodePath<Call>): boolean {
  const callee = call.node.callee as Member;
  return (
    !callee.extra?.parenthesized && !sourceOf(call).hasCommentIn(endOf(callee.object), endOf(call))
  );
}

/** Turns `x.cause()` into `causeOf(x)`. What is written later goes outside, so inner calls come first. */
export function callHelper(call: NodePath<Call>, helper: string): void {
  const { object } = call.node.callee as Member;
  const { edits, text, syntax } = sourceOf(call);
  const space = /\w/.test(text.charAt(startOf(call) - 1)) ? ' ' : '';
  const comments = syntax.comments
    .filter((comment) => startOf(comment) >= endOf(object) && endOf(comment) <= endOf(call))
    .map(({ type, value }) => (type === 'CommentLine' ? ` //${value}\n` : ` /*${value}*/`));
  // Parentheses that open before the receiver serve as those of the call, as in `return(x).cause()`.
  const opened = text.slice(startOf(call), startOf(object)).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const present = opened.split('(').length - 1;
  const needed = Math.max(present, t.isSequenceExpression(object) ? 2 : 1);
  edits.prependRight(startOf(call), space + helper + '('.repeat(needed - present));
  edits.update(endOf(object), endOf(call), comments.join('') + ')'.repeat(needed));
}

/** Turns `x.cause()` into `x.cause`. */
export function readProperty(call: NodePath<Call>): void {
  sourceOf(call).edits.remove(endOf(call.node.callee), endOf(call));
}

/**
 * In `x?.cause().message`, a missing `x` skipped `.message` too. Parentheses would end that.
 * `becomeHelpers` are the members whose dot is about to go.
 */
export function continueChain(call: NodePath<Call>, becomeHelpers: Set<t.Node>): void {
  const { edits, text } = sourceOf(call);
  const { parent, key } = call.find((link) => !t.isTSNonNullExpression(link.parent)) as NodePath;
  const isNextLink = /^Optional/.test(parent.type) && (key === 'object' || key === 'callee');
  const next = endOf(call) + text.slice(endOf(call)).search(/[.[(]/);
  if (isNextLink && !(parent as Call).optional && !becomeHelpers.has(parent))
    edits.appendRight(next, text.charAt(next) === '.' ? '?' : '?.');
}

/** `errors()` gave a copy, which the caller may go on to change. */
export function copyUnlessOnlyRead(call: NodePath<Call>): void {
  const { parentPath: above, key } = call;
  const isOnlyRead =
    key === 'object' && isMember(above)
      ? READS_ONLY.test(memberName(above.node) ?? '') ||
        (above.node.computed && above.key !== 'left')
      : above.isForOfStatement();
  if (!isOnlyRead) sourceOf(call).edits.appendLeft(endOf(call.node.callee), '.slice()');
}

/** The property is typed `unknown`, and the code around it was written for the method's type. */
export function cast(call: NodePath<Call>, type: string): void {
  const { parent, listKey, key } = call;
  if (t.isTSAsExpression(parent) || t.isExpressionStatement(parent)) return;
  const { edits } = sourceOf(call);
  const standsAlone =
    listKey === 'arguments' || key === 'init' || /^(?:Return|Template)/.test(parent.type);
  edits.appendLeft(endOf(call.node.callee), ` as ${type}${standsAlone ? '' : ')'}`);
  if (!standsAlone) openParenthesis(call);
}
