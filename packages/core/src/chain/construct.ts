import { defineHidden } from '../support/object/define';

export interface Constructor {
  prototype: object;
}

/** For the error libraries, `undefined` and `null` both mean that there is no cause. */
export function isCause(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** Gives `error` the standard own, non-enumerable `cause`, if there is one. */
export function setCause(error: object, cause: unknown): void {
  if (isCause(cause)) defineHidden(error, 'cause', cause);
}

/**
 * Makes `instanceof constructor` also accept the instances of `other`, so that a check means the
 * same in a migrated file and in one that is not. Subclasses keep the ordinary test.
 */
export function acceptInstancesOf(constructor: object, other: Constructor): void {
  defineHidden(constructor, Symbol.hasInstance, function (this: Constructor, value: unknown) {
    return inheritsFrom(this, value) || (this === constructor && inheritsFrom(other, value));
  });
}

export function inheritsFrom({ prototype }: Constructor, value: unknown): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}
