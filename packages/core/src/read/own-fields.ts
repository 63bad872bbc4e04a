import { isCannot, readDerived } from './cannot';
import { read, readEntries } from './safely';

// The standard properties, and the fields in which the libraries keep links, text and info.
const NOT_DATA =
  /^(?:name|message|stack|cause|jse_\w+|ase_errors|__(?:info|cause|errors)|_setValues_)$/;
const RERROR_FIELDS = ['_err', 'chain'];

// cannot, berrors and DOMException keep these on the prototype.
const INHERITED_FIELDS = ['code', 'errorCode', 'statusCode'];

/** The data that a program put on an error, such as `code`, without any library's bookkeeping. */
export function ownFieldsOf(link: unknown): [key: string, value: unknown][] {
  const fromCannot = isCannot(link);
  const fromRError = Boolean(read(link, '_err') && read(link, 'hasCause'));
  const own = readEntries(link).filter(
    ([key, value]) =>
      typeof value !== 'function' &&
      !NOT_DATA.test(key) &&
      !(fromCannot && key.startsWith('_')) &&
      !(fromRError && RERROR_FIELDS.includes(key)),
  );
  for (const key of INHERITED_FIELDS) {
    const value = fromCannot ? readDerived(link, key) : read(link, key);
    if (value !== undefined) own.push([key, value]);
  }
  return own;
}
