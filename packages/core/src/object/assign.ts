import { hasOwn, type Fields } from './shape';

/** `target[key] = value`, except that a `__proto__` key is data like any other. */
export function assign(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  } else {
    (target as Fields)[key] = value;
  }
}

/** Copies all that `for...in` lists, inherited properties included. */
export function assignAll<Target extends object>(target: Target, source: unknown): Target {
  for (const key in source as Fields) assign(target, key, (source as Fields)[key]);
  return target;
}

/** Copies own enumerable properties. Unlike `Object.assign`, it skips symbols. */
export function assignOwn<Target extends object>(target: Target, source: unknown): Target {
  for (const key in source as Fields) {
    if (hasOwn(source, key)) assign(target, key, (source as Fields)[key]);
  }
  return target;
}
