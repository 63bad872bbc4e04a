// What answers differently once errors have a standard cause, wherever the code goes from there.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { placeOf, type Remarks, type ReviewKind } from '../../read/remarks';
import { readsInfo } from '../../analyse/obstacles/blockers';
import type { Flows } from '../../analyse/uses/flows';
import { hasMalformedFormat } from '../../analyse/arguments/format';
import { hasErrorName, isErrorName } from '../../analyse/values/conventions';
import { bindingOf, isMember, memberName, nameOf, valueOf } from '../../analyse/syntax';
import type { Import, Use } from '../../analyse/uses/use';

const CHAIN_HELPERS =
  /(?:^|\.)(?:cause|info|getInfo|fullInfo|fullStack|findCauseByName|hasCauseWithName)$/;
const CHAIN_MEMBERS: Record<string, string[]> = {
  rerror: ['why', 'stacks', 'hasCause'],
  error: ['info'],
};

const OPTIONS = ['name', 'cause', 'info', 'strict', 'skipCauseMessage', 'constructorOpt'];

export function reviewMoves(
  flows: Flows,
  moved: Record<'local' | 'native', Import[]>,
  remarks: Remarks,
): void {
  const review = (kind: ReviewKind, { source }: Use, at: NodePath): void =>
    remarks.review(kind, placeOf(source, at), source.excerptOf(at.node));
  const changing = moved.native.filter(({ library }) => library.name !== 'berrors');
  const origins = [...changing, ...moved.local.filter(({ entry }) => entry === 'default')];

  for (const use of origins.flatMap(({ uses }) => uses)) {
    const call = use.path.parentPath as NodePath<t.CallExpression>;
    if (use.kind === 'helper' && CHAIN_HELPERS.test(use.member)) review('helper', use, call);
    if (use.kind !== 'construct') continue;
    if (changing.includes(use.origin))
      for (const consumer of serializersOf(call)) review('serialized', use, consumer);
    if (use.origin.library.name !== 'verror') continue;
    for (const option of ignoredErrorsIn(call)) review('ignored-option', use, option);
    if (hasMalformedFormat(call.node.arguments)) review('percent', use, call);
  }

  const libraries = changing.map(({ library }) => library.name);
  const members = libraries.flatMap((name) => CHAIN_MEMBERS[name] ?? []);
  for (const source of flows.sources) {
    for (const member of source.syntax.members) {
      const isInfoField =
        libraries.includes('verror') && readsInfo(member) && member.key !== 'left';
      const isChainMember =
        members.includes(memberName(member.node) ?? '') && flows.of(source).bindings.size > 0;
      if (isInfoField || isChainMember)
        remarks.review(
          isInfoField ? 'info-field' : 'helper',
          placeOf(source, member),
          source.excerptOf(member.node),
        );
    }
  }
}

/** The `err` of `{ err, info }`, which was meant as the cause. */
function ignoredErrorsIn(call: NodePath<t.CallExpression>): NodePath[] {
  const [first] = call.get('arguments');
  const options = first && valueOf(first);
  return (options?.isObjectExpression() ? options.get('properties') : []).filter((property) => {
    if (!property.isObjectProperty()) return false;
    const key = nameOf(property.node.key, property.node.computed) ?? 'cause';
    return !OPTIONS.includes(key) && (isErrorName(key) || hasErrorName(property.get('value')));
  });
}

/** Where a new error goes into JSON or a spread, at once or by way of a variable. */
function serializersOf(made: NodePath): NodePath[] {
  const variable = made.parentPath?.isVariableDeclarator()
    ? bindingOf(made.parentPath.get('id'))
    : undefined;
  return (variable?.referencePaths ?? [made]).flatMap((path) => {
    if (isMember(path.parentPath)) return [];
    if (t.isSpreadElement(path.parent)) return path.parentPath as NodePath;
    return (
      path.findParent(
        ({ node }) => t.isCallExpression(node) && t.matchesPattern(node.callee, 'JSON.stringify'),
      ) ?? []
    );
  });
}
