import { chain } from './chain';
import { joinWithinLimit } from './join-within-limit';
import { shortMessageOf } from './short-message';

/**
 * The messages of the chain, outermost first. Each link's text appears once, even where a message
 * already includes that of its cause.
 *
 * @example
 * const inner = new VError(new Error('disk full'), 'write failed');
 * fullMessage(new Error('save failed', { cause: inner })); // 'save failed: write failed: disk full'
 */
export function fullMessage(err: unknown): string {
  const texts = chain(err).map((link, index, links) => shortMessageOf(link, links[index + 1]));
  return joinWithinLimit(texts.filter(Boolean), ': ', (text) => text);
}
