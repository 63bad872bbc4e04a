import { countLeadIns, isSetOff, withoutQuotation } from '../format/quotation';
import * as libraries from '../libraries/index';
import { allowance } from './allowance';
import { fullTextOf } from './data-text';
import { messageOf } from './describe';

export interface ShortMessage {
  /** The link's message without that of its cause, where it repeats that. */
  text: string;
  /** Its owner has rewritten the part that quoted the cause, so that part stands for the cause. */
  hasOwnEnding?: boolean;
}

/** For one walk, from the outermost link inwards. */
export function shortMessageReader(): (link: unknown, cause: unknown) => ShortMessage {
  const mayCompare = allowance();
  /** The messages that were cut out of an outer link's, and not read from their own link. */
  const quotations = new Map<unknown, string>();

  function withoutCause(link: unknown, cause: unknown): string | undefined {
    const message = quotations.get(link) ?? messageOf(link);
    const quoted = messageOf(cause);
    const { length } = quoted;
    if (length === 0 || length >= message.length) return undefined;

    // Past the allowance, an ending that is set off and as long as the cause's message is taken for it.
    const endStart = message.length - length;
    if (!mayCompare(quoted) && isSetOff(message, endStart, length)) {
      quotations.set(cause, message.slice(endStart));
      return withoutQuotation(message, endStart, length);
    }
    const start = message.lastIndexOf(quoted);
    return start >= 0 && isSetOff(message, start, length)
      ? withoutQuotation(message, start, length)
      : undefined;
  }

  function afterEdit(link: unknown, cause: unknown, stored: string): ShortMessage {
    const text = withoutCause(link, cause);
    if (text !== undefined) return { text };
    const message = messageOf(link);
    const quotation = message.startsWith(`${stored}: `) && message.slice(`${stored}: `.length);
    if (quotation && looksEdited(messageOf(cause), quotation)) return { text: stored };
    const hasOwnEnding =
      countLeadIns(message) > countLeadIns(stored) && !(stored && message.endsWith(stored));
    return { text: message, hasOwnEnding };
  }

  return (link, cause) => {
    if (cause === undefined) return { text: fullTextOf(link) };
    const quoted = (): string => messageOf(cause);
    const stored = libraries.shortMessage(link, quoted);
    if (stored === undefined) return { text: withoutCause(link, cause) ?? fullTextOf(link) };
    const isEdited = libraries.isEdited(link, { quoted, mayCompare });
    return isEdited ? afterEdit(link, cause, stored) : { text: stored };
  };
}

/** Nothing records whether a message or its quotation was edited. It was the message if it adds or masks. */
function looksEdited(message: string, quotation: string): boolean {
  const count = (text: string, pattern: RegExp): number => text.split(pattern).length;
  const masks =
    count(message, /\d/) < count(quotation, /\d/) || count(message, /\*/) > count(quotation, /\*/);
  return masks || message.endsWith(`: ${quotation}`);
}
