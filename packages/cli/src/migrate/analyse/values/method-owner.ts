// What `x` is, in `x.cause()`.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Source } from '../../read/source';
import { hasErrorName, isCaught, isUnderTest } from './conventions';
import { bindingOf, isMember, lastNameOf, unwrap, valueOf } from '../syntax';
import type { Types } from './types';
import type { Use } from '../uses/use';

export type Receiver =
  /** Made by a library, or by a subclass of it, right there. */
  | { kind: 'made'; use: Use }
  /** It has passed `instanceof` for such a class. */
  | { kind: 'tested'; use: Use }
  /** An object that the checker knows to be no error. */
  | { kind: 'unrelated' }
  | { kind: 'unknown'; looksLikeError: boolean };

/** The uses of a file, by the expression that names the library's value. */
export type UsesByNode = Map<t.Node, Use>;

export function receiverOf(
  source: Source,
  object: NodePath,
  method: string,
  uses: UsesByNode,
  types: Types,
): Receiver {
  const use = isGivenOwnMethod(object) ? undefined : makerOf(valueOf(object), uses);
  if (use) return { kind: 'made', use };
  const tested = source.syntax.instanceChecks.find(
    (check) =>
      uses.has(check.node.right) &&
      isUnderTest(object, (test) => (test === check ? check.get('left') : undefined)),
  );
  if (tested) return { kind: 'tested', use: uses.get(tested.node.right) as Use };
  // The checker doesn't see `util.inherits`, so a method that it can't find may be a library's.
  const hasOwnMethod =
    types.isOnly(source, object, 'object', 'null', 'undefined') &&
    types.declares(source, object, method);
  if (hasOwnMethod && !isErrorLike(object)) return { kind: 'unrelated' };
  const looksLikeError =
    types.kindsOf(source, object).has('error') ||
    isErrorLike(object) ||
    isErrorLike(valueOf(object));
  return { kind: 'unknown', looksLikeError };
}

function makerOf(value: NodePath, uses: UsesByNode): Use | undefined {
  if (value.isNewExpression() || value.isCallExpression()) {
    const use = uses.get(value.node.callee);
    return use?.kind === 'construct' ? use : undefined;
  }
  if (!value.isThisExpression() && !value.isSuper()) return undefined;
  const member = value.findParent(
    (above) =>
      (above.isFunction() && !above.isArrowFunctionExpression()) || above.isClassProperty(),
  );
  const owner = member?.parentPath?.parent;
  return t.isClass(owner) && owner.superClass ? uses.get(owner.superClass) : undefined;
}

function isGivenOwnMethod(object: NodePath): boolean {
  return (bindingOf(unwrap(object))?.referencePaths ?? []).some(
    ({ parentPath: member }) =>
      isMember(member) &&
      member.key === 'left' &&
      /^(?:cause|errors)$/.test(lastNameOf(member.node) ?? ''),
  );
}

// An interface of the project's may describe a VError without extending Error.
function isErrorLike(object: NodePath): boolean {
  const { node } = unwrap(object);
  if (!t.isCallExpression(node) && !t.isOptionalCallExpression(node))
    return isCaught(object) || hasErrorName(object);
  return /^(?:cause|causeOf|findCauseByName|errorFromList)$/.test(lastNameOf(node.callee) ?? '');
}
