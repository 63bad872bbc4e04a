import * as libraries from './libraries/index';
import { defineField } from '../support/object/define';
import { attempt, read, readEntries } from '../support/object/safely';
import { isObject, type Fields } from '../support/object/shape';
import { chain } from './chain';

/**
 * The structured data of the whole chain in one new object. Outer links win.
 *
 * @example
 * const inner = new VError({ info: { host: 'db', port: 1 } }, 'refused');
 * infoOf(new VError({ cause: inner, info: { port: 2 } }, 'query')); // { host: 'db', port: 2 }
 */
export function infoOf(err: unknown): Record<string, unknown> {
  const info = {};
  for (const link of chain(err).reverse()) addOwnInfo(info, link);
  return info;
}

/** Adds to `info` the data that this one link carries. */
export function addOwnInfo<Info extends object>(info: Info, link: unknown): Info {
  const own = libraries.info(link) ?? read(link, 'info');
  for (const [key, value] of isRecord(own) ? readEntries(own) : []) {
    // An assignment is faster, but would meet what every object inherits, which may be frozen.
    if (key in Object.prototype) defineField(info, key, value);
    else (info as Fields)[key] = value;
  }
  return info;
}

/** A list, a Map or a Date is one value, and has no fields to merge. */
export function isRecord(value: unknown): boolean {
  return (
    isObject(value) && attempt(() => Object.prototype.toString.call(value)) === '[object Object]'
  );
}
