// What answers differently once errors have a standard cause, wherever the code goes from there.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { hasMalformedFormat } from '../../analyse/arguments/format';
import { readsInfo } from '../../analyse/obstacles/blockers';
import { lastNameOf, memberName, nameOf, valueOf } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { isVError, type Import } from '../../analyse/uses/use';
import { hasErrorName, isErrorName } from '../../analyse/values/conventions';
import { review } from '../../read/remark-on';

const CHAIN_HELPERS =
  /(?:^|\.)(?:cause|info|getInfo|fullInfo|fullStack|findCauseByName|hasCauseWithName)$/;
const CHAIN_MEMBERS: Record<string, string[]> = {
  rerror: ['why', 'stacks', 'hasCause'],
  error: ['info'],
};
const OPTIONS = ['name', 'cause', 'info', 'strict', 'skipCauseMessage', 'constructorOpt'];

export function reviewUses(origin: Import): void {
  const needsNew = /^[vr]error$/.test(origin.library.name);
  for (const { kind, member, path } of origin.uses) {
    const call = path.parentPath as NodePath<t.CallExpression>;
    if (kind === 'helper' && CHAIN_HELPERS.test(member)) review('helper', call);
    const isBound = kind === 'old-style' && lastNameOf(path.parent) === 'bind';
    if (origin.entry === 'local' && needsNew && (kind === 'escape' || isBound))
      review('handed-on', call);
    if (kind !== 'construct' || !isVError(origin)) continue;
    for (const option of ignoredErrorsIn(call)) review('ignored-option', option);
    if (hasMalformedFormat(call.node.arguments)) review('percent', call);
  }
}

export function reviewMembers(flows: Flows, libraries: Set<string>): void {
  const names = [...libraries].flatMap((name) => CHAIN_MEMBERS[name] ?? []);
  for (const source of flows.sources) {
    for (const member of source.syntax.members) {
      if (libraries.has('verror') && readsInfo(member) && member.key !== 'left')
        review('info-field', member);
      else if (names.includes(memberName(member.node) ?? '') && flows.of(source).bindings.size > 0)
        review('helper', member);
    }
  }
}

/** The `err` of `{ err, info }`, which was meant as the cause. */
function ignoredErrorsIn(call: NodePath<t.CallExpression>): NodePath[] {
  const [options] = call.get('arguments').map((argument) => valueOf(argument));
  return (options?.isObjectExpression() ? options.get('properties') : []).filter((property) => {
    if (!property.isObjectProperty()) return false;
    const key = nameOf(property.node.key, property.node.computed) ?? 'cause';
    return !OPTIONS.includes(key) && (isErrorName(key) || hasErrorName(property.get('value')));
  });
}
