import { joinTexts } from '../format/join';
import * as libraries from './libraries/index';
import { chain } from './chain';
import { messageOf } from './link/describe';
import { textsWithinLimit } from './walk/length-limit';
import { memberListOf, membersAmong, suppressedBy } from './link/members';
import { shortMessageReader } from './link/short-message';

// Counted over all the lists of a chain, so that the text stays short and nested lists come to an end.
const MAX_MEMBERS = 10;

/**
 * The messages of the chain, outermost first. Each link's text appears once, even where a message
 * already includes that of its cause. A list with no message has those of its first members.
 * If a message quoted its cause and the two no longer agree, the text ends with that message.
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
      const { text, isLastWord } = shortMessageOf(link, cause);
      if (isLastWord) return joinMessages([...texts, text], ': ');
      if (text === '') texts.push(textOfMembers(link, cause));
      else if (cause === undefined || !repeats(text, cause)) texts.push(text);
    }
    return joinMessages(texts, ': ');
  }

  function textOfMembers(link: unknown, cause: unknown): string {
    if (room === 0) return '';
    const list = memberListOf(link);
    const all = list ? membersAmong(link, list) : suppressedBy(link).map(([, error]) => error);
    const members = all.filter((member) => member !== cause && member !== link);
    const shown = members.slice(0, room);
    room -= shown.length;
    const rest = members.length > shown.length ? [`and ${members.length - shown.length} more`] : [];
    return joinMessages([...shown.map(textOfChain), ...rest], '; ');
  }

  return textOfChain(err);
}

function joinMessages(messages: string[], separator: string): string {
  const texts = textsWithinLimit(messages.filter(Boolean), separator, (text) => text);
  return texts.length > 0 ? joinTexts(texts, separator, (text) => text) : '';
}

/** Whether a link only repeats its cause's message, as in `new Error(err.message, { cause: err })`. */
function repeats(text: string, cause: unknown): boolean {
  // A library supplies a stack only for a link whose own stack and message are too costly to read.
  return libraries.stack(cause) === undefined && text === messageOf(cause);
}
