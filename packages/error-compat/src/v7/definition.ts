import { assignOwn, hasOwn, type Fields } from '@causeway/core/internal';
import { assert } from '../assert';

export interface Definition extends Fields {
  type: string;
  message: string;
  name?: string;
}

export function assertUnreserved(definition: Definition, factory: string, fields: string[]): void {
  for (const field of fields) {
    assert(!hasOwn(definition, field), `${factory}: ${field} field is reserved`);
  }
}

/** Shows the definition on its factory, but for `name` and `length`, which tchannel uses as fields. */
export function describeFactory<Factory extends object>(
  factory: Factory,
  definition: Definition,
  name: unknown,
): Factory {
  const fields: Fields = assignOwn({}, definition);
  delete fields.name;
  delete fields.length;
  delete fields.prototype;
  return Object.assign(assignOwn(factory, fields), { _name: name });
}

/** A standard `cause`, except that it is read-only. */
export function attachCause(error: Error, cause: unknown): Error {
  return Object.defineProperty(error, 'cause', {
    value: cause,
    configurable: true,
    enumerable: false,
  });
}
