// What `x` is, in `x.cause()`.
import type { NodePath } from '@babel/traverse';
import { childOf } from '../../read/parse';
import { sourceOf } from '../../read/source';
import { bindingOf, calleeName, lastNameOf, unwrap, valueOf } from '../syntax';
import type { Flows } from '../uses/flows';
import type { Use } from '../uses/use';
import { hasErrorName, isCaught, isUnderTest } from './conventions';
import type { Types } from './types';

const GIVES_ERROR = /^(?:cause|causeOf|findCauseByName|errorFromList)$/;

/** The use that made the object right there, unless it was then given a method of its own. */
export function madeBy(flows: Flows, object: NodePath): Use | undefined {
  const isPatched = bindingOf(unwrap(object))?.referencePaths.some(
    ({ parent, parentPath }) =>
      parentPath?.key === 'left' && /^(?:cause|errors)$/.test(lastNameOf(parent) ?? ''),
  );
  if (isPatched) return undefined;
  const value = valueOf(object);
  if (value.isNewExpression() || value.isCallExpression()) {
    const use = flows.useAt(childOf(value, 'callee'));
    return use?.kind === 'construct' ? use : undefined;
  }
  if (!value.isThisExpression() && !value.isSuper()) return undefined;
  const owner = value.findParent(
    (above) =>
      (above.isFunction() && !above.isArrowFunctionExpression()) || above.isClassProperty(),
  )?.parentPath?.parentPath;
  return owner?.isClass() ? flows.useAt(childOf(owner, 'superClass')) : undefined;
}

/** The class for which the object has passed `instanceof`. */
export function testedFor(flows: Flows, object: NodePath): Use | undefined {
  for (const check of sourceOf(object).syntax.instanceChecks) {
    const use = flows.useAt(check.get('right'));
    if (use && isUnderTest(object, (test) => test === check && check.get('left'))) return use;
  }
  return undefined;
}

/** The checker doesn't see `util.inherits`, so a method that it can't find may be a library's. */
export function hasOwnMethod(types: Types, object: NodePath, method: string): boolean {
  const isObject = types.isOnly(object, 'object', 'null', 'undefined');
  // An interface of the project's may describe a VError without extending Error.
  return isObject && types.declares(object, method) && !isNamedAsError(object);
}

export function looksLikeError(types: Types, object: NodePath): boolean {
  return [object, valueOf(object)].some(isNamedAsError) || types.kindsOf(object).has('error');
}

function isNamedAsError(path: NodePath): boolean {
  return GIVES_ERROR.test(calleeName(unwrap(path).node)) || isCaught(path) || hasErrorName(path);
}
