import * as libraries from '../libraries/index';
import { chain } from './chain';
import { messageOf } from './describe';
import { joinWithinLimit } from './join-within-limit';
import { memberListOf, membersAmong, suppressedBy } from './members';
import { shortMessageReader } from './short-message';

// For the whole text, so that it stays a line and lists within lists end.
const MAX_MEMBERS = 10;

/**
 * The messages of the chain, outermost first. Each link's text appears once, even where a message
 * already includes that of its cause. A list with no message has those of its first members.
 *
 * @example
 * const inner = new VError(new Error('disk full'), 'write failed');
 * fullMessage(new Error('save failed', { cause: inner })); // 'save failed: write failed: disk full'
 */
export function fullMessage(err: unknown): string {
  const shortMessageOf = shortMessageReader();
  let room = MAX_MEMBERS;

  function textOfChain(first: unknown): string {
    const texts: string[] = [];
    const links = chain(first);
    for (const [index, link] of links.entries()) {
      const cause = links[index + 1];
      const { text, hasOwnEnding } = shortMessageOf(link, cause);
      if (text === '') texts.push(textOfMembers(link, cause));
      else if (cause === undefined || !repeats(text, cause)) texts.push(text);
      if (hasOwnEnding) break;
    }
    return joinWithinLimit(texts.filter(Boolean), ': ', (text) => text);
  }

  function textOfMembers(link: unknown, cause: unknown): string {
    if (room === 0) return '';
    const list = memberListOf(link);
    const all = list ? membersAmong(link, list) : suppressedBy(link).map(([, error]) => error);
    const members = all.filter((member) => member !== cause && member !== link);
    const shown = members.slice(0, room);
    room -= shown.length;
    const rest = members.length > shown.length ? [`and ${members.length - shown.length} more`] : [];
    return joinWithinLimit(
      [...shown.map(textOfChain), ...rest].filter(Boolean),
      '; ',
      (text) => text,
    );
  }

  return textOfChain(err);
}

/** As in `new Error(err.message, { cause: err })`. */
function repeats(text: string, cause: unknown): boolean {
  // Where the stack is too costly to read, so is the message.
  return libraries.stack(cause) === undefined && text === messageOf(cause);
}
