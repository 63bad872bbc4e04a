import { assign } from '../object/assign';
import { isObject } from '../object/shape';
import { isCannot } from './cannot';
import { chain } from './chain';
import { read, readEntries } from './safely';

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
  const own =
    read(link, 'jse_info') ?? // verror
    read(link, '__info') ?? // error
    read(link, '_setValues_') ?? // errr
    (isCannot(link) || read(link, 'setData') ? read(link, 'data') : read(link, 'info')); // berrors
  if (isObject(own)) for (const [key, value] of readEntries(own)) assign(info, key, value);
  return info;
}
