// To TypeScript, the VError of one entry is no VError of another: one has `cause()`, and the other
// has `info`. So `(err: VError) =>` takes only the errors of the entry that its file imports.
import * as t from '@babel/types';
import type { Flows } from '../uses/flows';
import { isConstructor, isVError, type Use } from '../uses/use';
import { needsMethod, type Reader } from './find';

/** Whether it names a library's class as the type of a value. A cast and `err is VError` take any error. */
export function isAnnotation(use: Use): boolean {
  const { kind, path, source } = use;
  if (kind !== 'type' || !source.isTypeScript || !isConstructor(use)) return false;
  const type = path.parentPath;
  if (type?.isTSExpressionWithTypeArguments()) return t.isTSInterfaceDeclaration(type.parent);
  if (!type?.isTSTypeReference() || t.isTSIndexedAccessType(type.parent)) return false;
  const owner = type.findParent((above) => !above.isTSType() || above.isTSTypePredicate());
  const isCast = owner?.isTSAsExpression() || owner?.isTSTypeAssertion();
  return !isCast && !owner?.parentPath?.isTSTypePredicate();
}

/** verror's own type is Error with the two methods, so once no call needs those, `Error` says as much. */
export function canBecomeError(use: Use): boolean {
  const { origin, path } = use;
  // With `Error | string`, the other branch of an `instanceof VError` would no longer be a string.
  const union = path.parentPath?.parent;
  const others = t.isTSUnionType(union)
    ? union.types.filter((type) => !/^TS(?:Null|Undefined)/.test(type.type))
    : [];
  return (
    others.length < 2 &&
    isVError(origin) &&
    origin.entry === 'default' &&
    !path.scope.getBinding('Error')
  );
}

/** The annotations that this run turns into `Error`, so that the errors of both entries fit them. */
export function annotationsToWiden(flows: Flows, readers: Reader[], readersOnly: boolean): Use[] {
  const typed = flows.imports.filter(
    (origin) => isVError(origin) && origin.entry === 'default' && origin.source.isTypeScript,
  );
  const canMoveApart =
    new Set(typed.map(({ source }) => source)).size > 1 &&
    (readersOnly || typed.some(({ source }) => !source.isSelected));
  if (!canMoveApart) return [];

  const annotations = typed.flatMap(({ uses }) => uses.filter(isAnnotation));
  // A file that this run can't edit may count on what a function of these returns.
  const isCountedOn = [...annotations, ...readers.filter(needsMethod)].some(
    ({ source }) => source.isTypeScript && !source.isSelected,
  );
  return isCountedOn ? [] : annotations.filter(canBecomeError);
}
