import { stringify } from '../format/json';
import { isObject } from '../object/shape';
import { attempt, readString } from './safely';

/** The text of any thrown value: its message if it has one, and never '[object Object]'. */
export function messageOf(value: unknown): string {
  return readString(value, 'message') ?? textOf(value);
}

/** `String(value)` that never throws, with JSON for data that has no text of its own. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = attempt(() => String(value));
  if (text !== undefined && !(isObject(value) && text === '[object Object]')) return text;
  return stringify(value) ?? '';
}

/** The stack of any thrown value, or else the line that would head it. */
export function stackOf(value: unknown): string {
  const stack = readString(value, 'stack');
  return stack || headerOf(value);
}

export function headerOf(value: unknown): string {
  return [readString(value, 'name'), messageOf(value)].filter(Boolean).join(': ');
}

/** `value` if it has a name and a message to read, and otherwise an Error that stands in for it. */
export function asError(value: unknown): Error {
  const isReadable = ['name', 'message'].every((key) => readString(value, key) !== undefined);
  if (isReadable) return value as Error;
  const standIn = new Error(messageOf(value));
  // The place where it was wrapped would only mislead.
  standIn.stack = headerOf(standIn);
  return standIn;
}

/** `value` in a form that a template can print without throwing, to the same text if it had one. */
export function printable(value: unknown): unknown {
  return value && (attempt(() => `${value}`) ?? textOf(value));
}
