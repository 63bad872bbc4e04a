// Every VError of /native has an `info`. On the default entry, only one that was given such a field has.
import type { NodePath } from '@babel/traverse';
import { childOf, type Member } from '../../read/parse';
import { textOf, type Source } from '../../read/source';
import { memberName, unwrap } from '../syntax';
import type { Flows } from '../uses/flows';
import { isVError } from '../uses/use';
import { looksLikeError } from '../values/method-owner';
import type { Types } from '../values/types';
import { conditionAround } from './guards';

/** Whether it is the `x.info` of `if (x.info)`, and no earlier run has dealt with it. */
export function mayBeInfoTest(member: NodePath<Member>): boolean {
  const condition = memberName(member.node) === 'info' && conditionAround(member);
  return Boolean(condition) && !/\bhasNativeInfo\d*\(/.test(textOf(condition as NodePath));
}

/** The tests for an error's `info` that were written for the default entry. */
export function findInfoTests(types: Types, { imports, sources }: Flows): NodePath<Member>[] {
  const origins = imports.filter(isVError);
  const legacy = new Set(
    origins.flatMap(({ entry, source }) => (entry === 'default' ? source : [])),
  );
  const hasNative = origins.some(({ entry }) => entry === 'native');
  const isOld = (source: Source): boolean => legacy.has(source) || (legacy.size > 0 && !hasNative);
  return sources
    .filter(isOld)
    .flatMap(({ syntax }) => syntax.members.filter(mayBeInfoTest))
    .filter((member) => looksLikeError(types, unwrap(childOf(member, 'object'))));
}
