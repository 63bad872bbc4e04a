import { isSetOff, withoutQuotation } from '../format/quotation';
import * as libraries from '../libraries/index';
import { messageOf } from './describe';

// A message that quotes its cause's shares that text until someone reads it, when the engine makes a
// copy. So reading each message of a deep chain takes quadratic memory. This many characters may be read.
const CHARACTERS_COMPARED = 2 ** 24;

/** Gives the message of `link` without the message of its `cause`, where it repeats that. */
export type ShortMessageOf = (link: unknown, cause: unknown) => string;

/** For one walk, from the outermost link inwards. */
export function shortMessageReader(): ShortMessageOf {
  let allowance = CHARACTERS_COMPARED;
  /** The messages that were cut out of an outer link's, and not read from their own link. */
  const quotations = new Map<unknown, string>();

  return (link, cause) => {
    if (cause === undefined) return messageOf(link);
    const known = libraries.shortMessage(link, () => messageOf(cause));
    if (known !== undefined) return known;

    const message = quotations.get(link) ?? messageOf(link);
    const quoted = messageOf(cause);
    const { length } = quoted;
    if (length === 0 || length >= message.length) return message;

    // Past the allowance, an ending that is set off and as long as the cause's message is taken for it.
    allowance -= length;
    const endStart = message.length - length;
    if (allowance < 0 && isSetOff(message, endStart, length)) {
      quotations.set(cause, message.slice(endStart));
      return withoutQuotation(message, endStart, length);
    }
    const start = message.lastIndexOf(quoted);
    return start >= 0 && isSetOff(message, start, length)
      ? withoutQuotation(message, start, length)
      : message;
  };
}
