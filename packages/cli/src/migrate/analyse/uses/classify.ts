import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { calleeName, isMember, memberName } from '../syntax';
import { isConstructor, type LibraryValue, type UseKind } from './use';

const OLD_STYLE_MEMBERS = ['prototype', 'call', 'apply', 'bind', 'super_'];
const TYPE = /^TS(?:TypeReference|TypeQuery|ImportType|ExpressionWithTypeArguments)$/;
const TESTS_A_CLASS =
  /^(?:throws?|rejects|rejectedWith|toThrow(?:Error)?|toBeInstanceOf|instance[oO]f|any|findCause(?:ByReference)?)$/;

export function isOldStyleAccess({ parentPath: member, key }: NodePath): boolean {
  const name = key === 'object' && isMember(member) && memberName(member.node);
  return OLD_STYLE_MEMBERS.includes(name || '');
}

/** What is done with a value at a place where it goes no further. */
export function classify(path: NodePath, value: LibraryValue): UseKind {
  const { parent, key } = path;
  if (TYPE.test(parent.type) || t.isFlow(parent)) return 'type';
  if (key === 'left' && t.isAssignmentExpression(parent)) return 'patch';
  if (key === 'callee') return isConstructor(value) ? 'construct' : 'helper';
  if (!isConstructor(value) && value.member !== '') return 'helper';
  if (isOldStyleAccess(path) || calleeName(parent) === 'inherits') return 'old-style';
  if (key === 'superClass') return 'extend';
  const isTested = key === 'right' && t.isBinaryExpression(parent, { operator: 'instanceof' });
  return isTested || TESTS_A_CLASS.test(calleeName(parent)) ? 'class-test' : 'escape';
}
