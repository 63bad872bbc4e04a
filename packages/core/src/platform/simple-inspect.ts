import { isError, isObject } from '../object/shape';

/** A small `util.inspect`: the same text for short plain data, on one line however long. */
export function inspect(value: unknown, depth: number, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return `'${value}'`;
  if (!isObject(value) || isError(value) || value instanceof Date) return String(value);
  if (depth < 0 || ancestors.includes(value)) return '[Object]';

  const isArray = Array.isArray(value);
  const items = Object.keys(value).map(
    (key) => (isArray ? '' : `${key}: `) + inspect(value[key], depth - 1, [...ancestors, value]),
  );
  return isArray ? `[ ${items.join(', ')} ]` : `{ ${items.join(', ')} }`;
}
