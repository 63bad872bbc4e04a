import { assign, hasOwn, type Fields } from '@causeway/core/internal';
import type { BuiltError } from './state';

/** `object[key]`, except that a `__proto__` key is data like any other. */
export function valueAt(object: Fields, key: string): unknown {
  return key === '__proto__' && !hasOwn(object, key) ? undefined : object[key];
}

export function forEachOwn(source: unknown, visit: (key: string, value: unknown) => void): void {
  for (const key in source as Fields) {
    // eslint-disable-next-line no-prototype-builtins -- the object itself is asked, as errr asks it
    if ((source as Fields).hasOwnProperty(key)) visit(key, (source as Fields)[key]);
  }
}

/** Closures, not methods: they work detached from the error, and show among its own keys. */
export function addAccessors(error: BuiltError): void {
  error.set = (key: string, value: unknown, force?: boolean): void => {
    for (const target of [error._setValues_ as Fields, error]) {
      const current = valueAt(target, key);
      assign(target, key, force || current === undefined ? value : current);
    }
  };
  error.get = (key: string): unknown => valueAt(error._setValues_ as Fields, key);
  error.getAllDebugParams = (): unknown => error._allDebugParams_;
}
