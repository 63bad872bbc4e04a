import { defineHidden } from '../object/define';
import { withoutCapture } from '../stack/capture';

interface Constructor {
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
 * The error that a constructor function is to fill in, which has no stack yet: a real one, with or
 * without `new`. Only an old-style subclass gets back its own `self`, which can't be made real.
 */
export function errorFor(self: unknown, newTarget: unknown, constructor: Constructor): Error {
  if (!newTarget && inheritsFrom(constructor, self)) return self as Error;
  // `Reflect.construct` would say the same, but up to Node 22 it gives each error a hidden class.
  const { prototype } = (newTarget ?? constructor) as Constructor;
  return Object.setPrototypeOf(
    withoutCapture(() => new Error()),
    prototype,
  );
}

/**
 * Makes `instanceof constructor` also accept the instances of `twin`, so that a check means the
 * same in a migrated file and in one that is not. Subclasses keep the ordinary test.
 */
export function acceptInstancesOf(constructor: object, twin: Constructor): void {
  defineHidden(constructor, Symbol.hasInstance, function (this: Constructor, value: unknown) {
    return inheritsFrom(this, value) || (this === constructor && inheritsFrom(twin, value));
  });
}

function inheritsFrom({ prototype }: Constructor, value: unknown): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}
