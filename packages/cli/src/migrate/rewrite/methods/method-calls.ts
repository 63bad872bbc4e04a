// `cause()` and `errors()` are properties on /native and on the local class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isPublishable } from '../../../project/manifest';
import { TEST_FILE } from '../../analyse/obstacles/reach';
import type { Flows } from '../../analyse/uses/flows';
import { Types } from '../../analyse/values/types';
import { isStandard, type Use } from '../../analyse/uses/use';
import type { Obstacle, Remarks } from '../../read/remarks';
import type { Call, Member } from '../../read/parse';
import { endOf, type Source } from '../../read/source';
import { followsOpenStatement } from '../layout';
import { isMember, memberName } from '../../analyse/syntax';
import type { LocalModules } from '../local/modules';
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

export interface Circumstances {
  /** Errors that still have the methods can reach the project's code. */
  meetsLegacy: boolean;
  /** The type of `cause` will be `unknown`, as it is everywhere but on the local class. */
  needsCast: boolean;
  modules: LocalModules | undefined;
}

export function rewriteMethodCalls(flows: Flows, given: Circumstances, remarks: Remarks): void {
  const standardUses = flows.uses.filter(isStandard);
  const types = new Types(
    flows.codebase,
    flows.sources.filter(({ text }) => /\b(?:cause|errors)\b/.test(text)),
  );
  for (const source of flows.sources) {
    const { uses, subclassUses } = flows.of(source);
    const usesByNode: UsesByNode = new Map(
      [...uses, ...subclassUses].map((use) => [use.path.node, use]),
    );
    const bothForms = new BothForms(source, () => given.modules?.classIn(flows, source));

    for (const member of source.syntax.members) {
      const method = memberName(member.node);
      if (method !== 'cause' && method !== 'errors') continue;
      // `VError.cause(err)` is a helper, and stays one.
      if (usesByNode.has(member.node) || !standardUses.some((use) => hasMethod(use, method)))
        continue;
      const obstacle = rewrite(source, member, method, {
        ...given,
        isPublished:
          isPublishable(flows.codebase.packageOf(source.path).manifest) &&
          !TEST_FILE.test(source.path),
        types,
        usesByNode,
        bothForms,
        knowsLibrary: uses.some(({ member }) => !member.endsWith('Of')),
      });
      if (obstacle) remarks.leave(source, member, obstacle);
    }
    bothForms.addHelpers();
  }
}

interface Context extends Circumstances {
  /** Its users may pass it any error. */
  isPublished: boolean;
  types: Types;
  usesByNode: UsesByNode;
  bothForms: BothForms;
  /** The file uses a library, and not only for the helpers that this pass writes. */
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
  const object = member.get('object') as NodePath;
  const receiver = receiverOf(source, object, method, context.usesByNode, context.types);
  if (receiver.kind === 'unrelated') return undefined;
  const use = receiver.kind === 'unknown' ? undefined : receiver.use;
  if (receiver.kind === 'made' && !(isStandard(receiver.use) && hasMethod(receiver.use, method)))
    return undefined;
  // Many things have an `errors()`. Few but errors have a `cause()`.
  const isLikely = receiver.kind !== 'unknown' || receiver.looksLikeError;
  if (method === 'errors' && !isLikely && !context.knowsLibrary) return undefined;

  const advice = `If this can be a migrated error, read \`${method}\` as a property where it is no function.`;
  if (isTested) {
    if (source.isSelected && rewriteGuard(source, member)) return undefined;
    return {
      reason: `it tests for a callable \`${method}\`, which migrated errors don't have`,
      advice,
    };
  }
  const call = member.parentPath as NodePath<Call>;
  if (call.node.arguments.length > 0) {
    return isLikely && method === 'cause'
      ? {
          reason: '`cause(err)` sets the cause, which on a migrated error is an assignment',
          advice: 'Assign `cause`.',
        }
      : undefined;
  }
  if (!source.isSelected)
    return {
      reason: `\`${method}()\` is called outside the paths that were given`,
      advice: 'Run migrate on this file too.',
    };
  const isProperty = use
    ? isStandard(use) &&
      hasMethod(use, method) &&
      (receiver.kind === 'made' || use.isSubclass || !context.meetsLegacy)
    : isLikely && method === 'cause' && !context.meetsLegacy && !context.isPublished;
  // `cause?.()` also skips the rest of its chain for an error that never had the method.
  if (isProperty && (use || !call.node.optional)) {
    const isTyped = use || !context.types.isOnly(source, object, 'unknown');
    const type = use?.origin.library.name === 'error' ? 'Error' : 'Error | undefined';
    return void readProperty(source, call, method, context.needsCast && isTyped ? type : undefined);
  }
  if (source.hasCommentIn(endOf(member.node.object), endOf(call.node)))
    return { reason: `a comment stands inside the call of \`${method}()\``, advice };
  if (context.bothForms.rewrite(call, method)) return undefined;
  return {
    reason: `this call of \`${method}()\` can't be rewritten, and throws on a migrated error`,
    advice,
  };
}

function readProperty(source: Source, call: NodePath<Call>, method: Method, type?: string): void {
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
    type &&
    source.isTypeScript &&
    !t.isTSAsExpression(call.parent) &&
    !t.isExpressionStatement(call.parent)
  ) {
    // The property is typed `unknown`, and the code around it was written for the method's type.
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
