// `cause()` and `errors()` are properties on /native.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Flows } from '../../analyse/uses/flows';
import { Types } from '../../analyse/values/types';
import type { Use } from '../../analyse/uses/use';
import type { Obstacle, Remarks } from '../../read/remarks';
import type { Call, Member } from '../../read/parse';
import { endOf, type Source } from '../../read/source';
import { followsOpenStatement, hasCommentIn } from '../layout';
import { isMember, memberName } from '../../analyse/syntax';
import { BothForms } from './both-forms';
import { isBothForms, rewriteGuard } from './guards';
import { receiverOf, type UsesByNode } from '../../analyse/values/method-owner';

export type Method = 'cause' | 'errors';

// What has the method on the default entry, by its path from the exports.
const OWNERS: Record<Method, Record<string, RegExp>> = {
  cause: {
    verror: /^(?:|[SW]Error|MultiError|errorFromList)$/,
    error: /^(?:WError|wrapf|WError\.wrap)$/,
  },
  errors: { verror: /^(?:MultiError|errorFromList)$/, error: /^MultiError/ },
};
const READS_ONLY =
  /^(?:length|at|map|flatMap|filter|find|forEach|some|every|includes|indexOf|join|reduce|slice|concat)$/;

function hasMethod({ origin, member }: Use, method: Method): boolean {
  return OWNERS[method][origin.library.name]?.test(member) ?? false;
}

export function rewriteMethodCalls(flows: Flows, remarks: Remarks): void {
  const nativeUses = flows.uses.filter(({ origin }) => origin.entry === 'native');
  const types = new Types(
    flows.codebase,
    flows.sources.filter(({ text }) => /\b(?:cause|errors)\b/.test(text)),
  );
  for (const source of flows.sources) {
    const { uses, subclassUses, bindings } = flows.of(source);
    const usesByNode: UsesByNode = new Map(
      [...uses, ...subclassUses].map((use) => [use.path.node, use]),
    );
    const bothForms = new BothForms(source);

    for (const member of source.syntax.members) {
      const method = memberName(member.node);
      if (method !== 'cause' && method !== 'errors') continue;
      // `VError.cause(err)` is a helper, and stays one.
      if (usesByNode.has(member.node) || !nativeUses.some((use) => hasMethod(use, method)))
        continue;
      const obstacle = rewrite(source, member, method, {
        types,
        usesByNode,
        bothForms,
        knowsLibrary: bindings.size > 0,
      });
      if (obstacle) remarks.leave(source, member, obstacle);
    }
    bothForms.addHelpers();
  }
}

interface Context {
  types: Types;
  usesByNode: UsesByNode;
  bothForms: BothForms;
  knowsLibrary: boolean;
}

function rewrite(
  source: Source,
  member: NodePath<Member>,
  method: Method,
  context: Context,
): Obstacle | undefined {
  const isCalled = member.key === 'callee' && !t.isNewExpression(member.parent);
  const isTested = t.isUnaryExpression(member.parent, { operator: 'typeof' });
  if ((!isCalled && !isTested) || isBothForms(source, member)) return undefined;
  const receiver = receiverOf(
    source,
    member.get('object') as NodePath,
    context.usesByNode,
    context.types,
  );
  if (receiver.kind === 'unrelated') return undefined;
  if (
    receiver.kind === 'made' &&
    (receiver.use.origin.entry !== 'native' || !hasMethod(receiver.use, method))
  )
    return undefined;
  // Many things have an `errors()`. Few but errors have a `cause()`.
  const isLikely = receiver.kind === 'made' || receiver.looksLikeError;
  const isWorthIt = isLikely || context.knowsLibrary;
  if (method === 'errors' && !isWorthIt) return undefined;

  const advice = `If this can be an error from /native, read \`${method}\` as a property where it is no function.`;
  if (isTested) {
    if (source.isSelected && isWorthIt && rewriteGuard(source, member)) return undefined;
    return {
      reason: `it tests for a callable \`${method}\`, which errors from /native don't have`,
      advice,
    };
  }
  const call = member.parentPath as NodePath<Call>;
  if (call.node.arguments.length > 0) {
    return isLikely && method === 'cause'
      ? {
          reason: '`cause(err)` sets the cause, which on /native is an assignment',
          advice: 'Assign `cause`.',
        }
      : undefined;
  }
  if (!source.isSelected)
    return {
      reason: `\`${method}()\` is called outside the paths that were given`,
      advice: 'Run migrate on this file too.',
    };
  if (
    hasCommentIn(source, endOf(member.node.object), endOf(call.node)) &&
    receiver.kind !== 'made'
  ) {
    return { reason: `a comment stands inside the call of \`${method}()\``, advice };
  }

  if (receiver.kind === 'made') return void readProperty(source, call, method, receiver.use);
  if (isWorthIt && context.bothForms.rewrite(call, method)) return undefined;
  return {
    reason: `it is not known what \`${method}()\` is called on; on an error from /native it throws`,
    advice,
  };
}

function readProperty(source: Source, call: NodePath<Call>, method: Method, { origin }: Use): void {
  const { edits } = source;
  const { node, parentPath, key } = call;
  edits.remove(endOf(node.callee), endOf(node));
  if (method === 'errors') {
    // The method gave a copy, which the caller may go on to change.
    const use = key === 'object' && isMember(parentPath) ? parentPath : undefined;
    const isOnlyRead = use
      ? READS_ONLY.test(memberName(use.node) ?? '') || (use.node.computed && use.key !== 'left')
      : t.isForOfStatement(call.parent);
    if (!isOnlyRead) edits.appendLeft(endOf(node.callee), '.slice()');
  } else if (
    source.isTypeScript &&
    !t.isTSAsExpression(call.parent) &&
    !t.isExpressionStatement(call.parent)
  ) {
    // The property is typed `unknown`, and the code around it was written for the method's type.
    const type = origin.library.name === 'verror' ? 'Error | undefined' : 'Error';
    const standsAlone =
      call.listKey === 'arguments' ||
      key === 'init' ||
      t.isReturnStatement(call.parent) ||
      t.isTemplateLiteral(call.parent);
    edits.appendLeft(endOf(node.callee), ` as ${type}${standsAlone ? '' : ')'}`);
    if (!standsAlone)
      edits.prependRight(node.start as number, needsSemicolon(source, call) ? ';(' : '(');
  }
}

// In a file without semicolons, a line that starts with `(` would continue the one before.
function needsSemicolon(source: Source, path: NodePath): boolean {
  const statement = path.getStatementParent();
  return (
    statement !== null &&
    statement.node.start === path.node.start &&
    followsOpenStatement(source, statement)
  );
}
