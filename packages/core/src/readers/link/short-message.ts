import { isQuotation, withoutQuotation } from '../../format/quotation';
import * as libraries from '../libraries/index';
import { readingBudget } from '../walk/reading-budget';
import { fullTextOf } from './data-text';
import { messageOf } from './describe';

export interface ShortMessage {
  /** The link's message without that of its cause, where it repeats that. */
  text: string;
  /** The link quoted its cause, and one of the two was edited. Its causes could bring back what was taken out. */
  isLastWord?: boolean;
}

/** For one walk, from the outermost link inwards. */
export function shortMessageReader(): (link: unknown, cause: unknown) => ShortMessage {
  const mayRead = readingBudget();
  /** Once the budget is spent, a link's message is taken from the end of the message that quotes it. */
  const quotations = new Map<unknown, string>();

  /** The link's message with its cause's cut out, or nothing if it doesn't quote that. */
  function withoutCause(link: unknown, cause: unknown): string | undefined {
    const message = quotations.get(link) ?? messageOf(link);
    const quoted = messageOf(cause);
    const { length } = quoted;
    if (length === 0 || length >= message.length) return undefined;

    // With no budget left to compare the texts, we trust an ending that has the right length and follows ': '.
    const endStart = message.length - length;
    if (!mayRead(quoted) && isQuotation(message, endStart, length)) {
      quotations.set(cause, message.slice(endStart));
      return withoutQuotation(message, endStart, length);
    }
    const start = message.lastIndexOf(quoted);
    return start >= 0 && isQuotation(message, start, length)
      ? withoutQuotation(message, start, length)
      : undefined;
  }

  return (link, cause) => {
    if (cause === undefined) return { text: fullTextOf(link) };
    const short = libraries.shortMessage(link, { quoted: () => messageOf(cause), mayRead });
    if (short === false) return { text: messageOf(link), isLastWord: true };
    return { text: short ?? withoutCause(link, cause) ?? fullTextOf(link) };
  };
}
