import { countLeadIns, isQuotation, withoutQuotation } from '../../format/quotation';
import * as libraries from '../libraries/index';
import { readingBudget } from '../walk/reading-budget';
import { fullTextOf } from './data-text';
import { messageOf } from './describe';

export interface ShortMessage {
  /** The link's message without that of its cause, where it repeats that. */
  text: string;
  /**
   * A program has rewritten the part that quoted the cause, as from 'pay: card 41' to 'pay: card **'.
   * The causes' messages must then not be added, since they would bring back what was masked.
   */
  hasEditedQuotation?: boolean;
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

  /** For a link whose message is no longer its `stored` short message followed by its cause's. */
  function afterEdit(link: unknown, cause: unknown, stored: string): ShortMessage {
    const text = withoutCause(link, cause);
    if (text !== undefined) return { text };
    const message = messageOf(link);
    const quotation = message.startsWith(`${stored}: `) && message.slice(`${stored}: `.length);
    if (quotation && wasCauseEdited(messageOf(cause), quotation)) return { text: stored };
    const hasEditedQuotation =
      countLeadIns(message) > countLeadIns(stored) && !(stored && message.endsWith(stored));
    return { text: message, hasEditedQuotation };
  }

  return (link, cause) => {
    if (cause === undefined) return { text: fullTextOf(link) };
    const quoted = (): string => messageOf(cause);
    const stored = libraries.shortMessage(link, quoted);
    if (stored === undefined) return { text: withoutCause(link, cause) ?? fullTextOf(link) };
    const isEdited = libraries.isEdited(link, { quoted, mayRead });
    return isEdited ? afterEdit(link, cause, stored) : { text: stored };
  };
}

/**
 * The cause's message and its quotation differ, and nothing says which of them was edited. We take it for
 * the cause's message if that looks masked, with fewer digits or more asterisks, or has gained a prefix.
 */
function wasCauseEdited(causeMessage: string, quotation: string): boolean {
  const count = (text: string, pattern: RegExp): number => text.split(pattern).length - 1;
  const hasFewerDigits = count(causeMessage, /\d/) < count(quotation, /\d/);
  const hasMoreAsterisks = count(causeMessage, /\*/) > count(quotation, /\*/);
  return hasFewerDigits || hasMoreAsterisks || causeMessage.endsWith(`: ${quotation}`);
}
