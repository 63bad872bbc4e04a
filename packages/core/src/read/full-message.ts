import * as libraries from '../libraries/index';
import { chain } from './chain';
import { messageOf } from './describe';
import { joinWithinLimit } from './join-within-limit';
import { shortMessageReader } from './short-message';

/**
 * The messages of the chain, outermost first. Each link's text appears once, even where a message
 * already includes that of its cause.
 *
 * @example
 * const inner = new VError(new Error('disk full'), 'write failed');
 * fullMessage(new Error('save failed', { cause: inner })); // 'save failed: write failed: disk full'
 */
export function fullMessage(err: unknown): string {
  const shortMessageOf = shortMessageReader();
  const texts = chain(err).map((link, index, links) => {
    const cause = links[index + 1];
    const text = shortMessageOf(link, cause);
    return cause !== undefined && repeats(text, cause) ? '' : text;
  });
  return joinWithinLimit(texts.filter(Boolean), ': ', (text) => text);
}

/** As in `new Error(err.message, { cause: err })`. */
function repeats(text: string, cause: unknown): boolean {
  // Where the stack is too costly to read, so is the message.
  return libraries.stack(cause) === undefined && text === messageOf(cause);
}
