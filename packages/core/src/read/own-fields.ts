import * as libraries from '../libraries/index';
import { read, readEntries } from '../object/safely';

const STANDARD_FIELDS = ['name', 'message', 'stack', 'cause'];

/** The data that a program put on an error, such as `code`, without any library's bookkeeping. */
export function ownFieldsOf(link: unknown): [key: string, value: unknown][] {
  const own = readEntries(link).filter(
    ([key, value]) =>
      typeof value !== 'function' &&
      !STANDARD_FIELDS.includes(key) &&
      !libraries.isBookkeeping(link, key),
  );
  // cannot, berrors and DOMException keep these on the prototype.
  const inherited = Object.entries({
    code: libraries.code(link) ?? read(link, 'code'),
    errorCode: read(link, 'errorCode'),
    statusCode: read(link, 'statusCode'),
  });
  return [...own, ...inherited.filter(([, value]) => value !== undefined)];
}
