// What answers differently once errors are native, wherever the code goes from there.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { placeOf, type Remarks } from '../../read/remarks';
import { readsInfo } from '../../analyse/obstacles/blockers';
import type { Flows } from '../../analyse/uses/flows';
import { bindingOf, isMember, memberName } from '../../analyse/syntax';
import type { Import } from '../../analyse/uses/use';

const CHAIN_HELPERS =
  /(?:^|\.)(?:cause|info|getInfo|fullInfo|fullStack|findCauseByName|hasCauseWithName)$/;
const CHAIN_MEMBERS: Record<string, string[]> = {
  rerror: ['why', 'stacks', 'hasCause'],
  error: ['info'],
};

/** `moved` are the imports that go from the default entry to /native. */
export function reviewMoves(flows: Flows, moved: Import[], remarks: Remarks): void {
  const changing = moved.filter(({ library }) => library.name !== 'berrors');
  for (const { kind, member, source, path } of changing.flatMap(({ uses }) => uses)) {
    const call = path.parentPath as NodePath;
    if (kind === 'helper' && CHAIN_HELPERS.test(member))
      remarks.review('helper', placeOf(source, path), source.excerptOf(call.node));
    for (const consumer of kind === 'construct' ? serializersOf(call) : []) {
      remarks.review('serialized', placeOf(source, consumer), source.excerptOf(consumer.node));
    }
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
