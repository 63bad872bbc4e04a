import { defineField } from './define';
import { hasOwn, type Fields } from './shape';

/** `target[key] = value`, except that a `__proto__` key is data like any other. */
export function assign(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') defineField(target, key, value);
  else (target as Fields)[key] = value;
}

/**
 * `assign` as sloppy code does it: a write to a read-only property is ignored. That includes a
 * getter of a subclass, and whatever is inherited from a frozen `Error.prototype`.
 */
export function trySet(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') defineField(target, key, value);
  else Reflect.set(target, key, value);
}

export function trySetAll(target: object, values: Fields): void {
  for (const key of Object.keys(values)) trySet(target, key, values[key]);
}

/** Copies all that `for...in` lists, inherited properties included, as sloppy code does. */
export function assignAll<Target extends object>(target: Target, source: unknown): Target {
  for (const key in source as Fields) trySet(target, key, (source as Fields)[key]);
  return target;
}

/** Copies own enumerable properties. Unlike `Object.assign`, it skips symbols. */
export function assignOwn<Target extends object>(target: Target, source: unknown): Target {
  for (const key in source as Fields) {
    if (hasOwn(source, key)) assign(target, key, (source as Fields)[key]);
  }
  return target;
}
