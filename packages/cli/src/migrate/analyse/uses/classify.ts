import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isMember, lastNameOf, memberName } from '../syntax';
import { isConstructor, type LibraryValue, type UseKind } from './use';

const OLD_STYLE_MEMBERS = ['prototype', 'call', 'apply', 'bind', 'super_'];
const TESTS_A_CLASS =
  /^(?:throws?|rejects|rejectedWith|toThrow(?:Error)?|toBeInstanceOf|instance[oO]f|any|findCause(?:ByReference)?)$/;

export function isOldStyleAccess(path: NodePath): boolean {
  const { parentPath, key } = path;
  return (
    key === 'object' &&
    isMember(parentPath) &&
    OLD_STYLE_MEMBERS.includes(memberName(parentPath.node) ?? '')
  );
}

/** What is done with a value at a place where it goes no further. */
export function classify(path: NodePath, value: LibraryValue): UseKind {
  const { parent, key, listKey } = path;
  const isClassOrModule = isConstructor(value) || value.member === '';
  if (isInType(path)) return 'type';
  if (key === 'left' && t.isAssignmentExpression(parent)) return 'patch';
  if (key === 'callee') return isConstructor(value) ? 'construct' : 'helper';
  if (!isClassOrModule) return 'helper';
  if (isOldStyleAccess(path)) return 'old-style';
  if (key === 'superClass') return 'extend';
  if (key === 'right' && t.isBinaryExpression(parent, { operator: 'instanceof' }))
    return 'class-test';

  const callee =
    listKey === 'arguments' && 'callee' in parent ? lastNameOf(parent.callee) : undefined;
  if (callee === 'inherits') return 'old-style';
  return TESTS_A_CLASS.test(callee ?? '') ? 'class-test' : 'escape';
}

function isInType({ parent }: NodePath): boolean {
  return (
    t.isTSTypeReference(parent) ||
    t.isTSTypeQuery(parent) ||
    t.isTSImportType(parent) ||
    t.isTSExpressionWithTypeArguments(parent) ||
    t.isFlow(parent)
  );
}
