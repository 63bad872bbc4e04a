// How errors from outside the library are read.
import type { Fields } from '@causeway/core/internal';
import type { Link } from './shapes';
import { getTypeName } from './type-name';

const INFO_FIELDS = [
  ...['code', 'errno', 'syscall', 'status', 'statusCode', 'time', 'hostname', 'region'],
  ...['requestId', 'retryable', 'description', 'path', 'actual', 'expected', 'operator'],
];

function wellKnownFields(error: object): Fields {
  const fields: Fields = {};
  for (const key of INFO_FIELDS) {
    const value = Reflect.get(error, key);
    if (value !== undefined) fields[key] = value;
  }
  return fields;
}

export function infoOfAny(error: Link | null | undefined): Fields | undefined {
  if (!error) return undefined;
  return typeof error.info === 'function' ? error.info() : wellKnownFields(error);
}

export function fullTypeOfAny(error: Link): string {
  if (typeof error.fullType === 'function') return error.fullType();
  if (error.type) return error.type;
  if (!error.errno && !error.syscall) return 'error.wrapped-unknown';
  return 'error.wrapped-io.' + (error.syscall || 'unknown') + '.' + (error.errno || '');
}

/** The JSON of an error that is nested in another's, where its stack is left out. */
export function nestedJsonOfAny(error: Link): Fields {
  if (typeof error.toJSON === 'function') return withoutStack(error.toJSON());
  const { message, name } = error;
  return Object.assign(wellKnownFields(error), { message, type: getTypeName(name), name });
}

export function withoutStack(json: Fields): Fields {
  if (json.stack) delete json.stack;
  return json;
}
