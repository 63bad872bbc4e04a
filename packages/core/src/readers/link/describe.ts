import { stringify } from '../../format/json';
import * as libraries from '../libraries/index';
import { isObject } from '../../support/object/shape';
import { withoutCapture } from '../../stack/capture';
import { attempt } from '../../support/object/safely';

// These three are read for each link of a walk, and a read by name is several times as fast as `read`.
export function nameOf(value: unknown): string | undefined {
  try {
    return stringOrNothing((value as Error | undefined)?.name);
  } catch {
    return undefined;
  }
}

function ownMessageOf(value: unknown): string | undefined {
  try {
    return stringOrNothing((value as Error | undefined)?.message);
  } catch {
    return undefined;
  }
}

export function ownStackOf(value: unknown): string | undefined {
  try {
    return libraries.stack(value) ?? stringOrNothing((value as Error | undefined)?.stack);
  } catch {
    return undefined;
  }
}

function stringOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The text of any thrown value: its message if it has one, and never '[object Object]'. */
export function messageOf(value: unknown): string {
  return ownMessageOf(value) ?? textOf(value);
}

/** `String(value)` that never throws, with JSON for data that has no text of its own. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : describe(value);
}

function describe(value: unknown): string {
  const text = attempt(() => String(value));
  if (text !== undefined && !(isObject(value) && text.includes('[object Object]'))) return text;
  return stringify(value) ?? '';
}

/** The stack of any thrown value, or else the line that would head it. */
export function stackOf(value: unknown): string {
  return ownStackOf(value) || headerOf(value);
}

export function headerOf(value: unknown, text = messageOf(value)): string {
  return [nameOf(value), text].filter(Boolean).join(': ');
}

/** `value` if it has a name and a message to read, and otherwise an Error that stands in for it. */
export function asError(value: unknown): Error {
  if (nameOf(value) !== undefined && ownMessageOf(value) !== undefined) return value as Error;
  const standIn = withoutCapture(() => new Error(messageOf(value)));
  // The place where it was wrapped would only mislead.
  standIn.stack = headerOf(standIn);
  return standIn;
}

/** `value` in a form that a template can print without throwing, to the same text if it had one. */
export function printable(value: unknown): unknown {
  return value && (attempt(() => `${value}`) ?? textOf(value));
}
