import { isError, isObject } from '../object/shape';

/** A small `util.inspect`: Node's text for short data, but on one line and with no stacks. */
export function simpleInspect(value: unknown, depth: number, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') {
    return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  }
  if (!isObject(value) || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (ancestors.includes(value)) return '[Circular]';

  const kind = value.constructor?.name || 'Object';
  if (depth < 0) return `[${kind}]`;
  const show = (item: unknown): string => simpleInspect(item, depth - 1, [...ancestors, value]);

  if (Array.isArray(value)) return enclose('[', value.map(show), ']');
  if (value instanceof Set) return enclose(`${kind}(${value.size}) {`, [...value].map(show), '}');
  if (value instanceof Map) {
    const entries = [...value].map((entry) => entry.map(show).join(' => '));
    return enclose(`${kind}(${value.size}) {`, entries, '}');
  }

  const fields = Object.keys(value).map((key) => `${key}: ${show(value[key])}`);
  if (!isError(value)) return enclose(kind === 'Object' ? '{' : `${kind} {`, fields, '}');
  if (Object.getOwnPropertyDescriptor(value, 'cause')?.enumerable === false) {
    fields.push(`[cause]: ${show(value.cause)}`);
  }
  return fields.length > 0 ? enclose(`[${value}] {`, fields, '}') : `[${value}]`;
}

function enclose(open: string, items: string[], close: string): string {
  return items.length > 0 ? `${open} ${items.join(', ')} ${close}` : open + close;
}
