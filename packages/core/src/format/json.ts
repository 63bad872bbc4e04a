import { isObject } from '../support/object/shape';

/** `JSON.stringify` that never throws: what JSON can't hold prints as a placeholder. */
export function stringify(
  root: unknown,
  replace: (value: unknown) => unknown = (value) => value,
  indent?: number,
): string {
  const path: unknown[] = [];
  const onPath = new Set<unknown>();

  function replacer(this: unknown, _key: string, given: unknown): unknown {
    const value = replace(given);
    if (typeof value === 'bigint') return `[BigInt ${value}]`;
    if (!isObject(value)) return value;
    // `this` holds the value, so all that was entered after `this` is finished.
    while (path.length > 0 && path[path.length - 1] !== this) onPath.delete(path.pop());
    if (onPath.has(value)) return '[Circular]';
    path.push(value);
    onPath.add(value);
    return value;
  }

  try {
    return JSON.stringify(root, replacer, indent);
  } catch {
    return '[Unserializable]';
  }
}
