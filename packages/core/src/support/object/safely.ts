import type { Fields } from './shape';

/** The result of `action`, or `undefined` if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** `value[key]`, or `undefined` for a missing value, a throwing getter or a revoked proxy. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Fields | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export function readString(value: unknown, key: PropertyKey): string | undefined {
  const property = read(value, key);
  return typeof property === 'string' ? property : undefined;
}

/** Whether `value` has `key` as the language gives it `cause` or `errors`: own, not enumerable. */
export function hasHidden(value: unknown, key: PropertyKey): boolean {
  return attempt(() => Object.getOwnPropertyDescriptor(value, key)?.enumerable) === false;
}

/** The own enumerable properties that can be read. */
export function readEntries(value: unknown): [key: string, value: unknown][] {
  const entries: [string, unknown][] = [];
  for (const key of attempt(() => Object.keys(value as object)) ?? []) {
    attempt(() => entries.push([key, (value as Fields)[key]]));
  }
  return entries;
}
