import * as libraries from '../libraries/index';
import { read, readEntries } from '../../support/object/safely';

export type Entry = [key: string, value: unknown];

const STANDARD_FIELDS = ['name', 'message', 'stack', 'cause'];

/** The data that a program put on an error, such as `code`, without any library's bookkeeping. */
export function ownFieldsOf(link: unknown): Entry[] {
  const own = dataAmong(link, readEntries(link));
  // cannot, berrors and DOMException keep these on the prototype.
  const inherited = Object.entries({
    code: libraries.code(link) ?? read(link, 'code'),
    errorCode: read(link, 'errorCode'),
    statusCode: read(link, 'statusCode'),
  });
  return [...own, ...inherited.filter(([, value]) => value !== undefined)];
}

export function dataAmong(link: unknown, entries: Entry[]): Entry[] {
  return entries.filter(
    ([key, value]) =>
      typeof value !== 'function' &&
      !STANDARD_FIELDS.includes(key) &&
      !libraries.isBookkeeping(link, key) &&
      !libraries.isStaleText(link, key),
  );
}
