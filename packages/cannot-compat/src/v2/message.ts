import { listLinks } from '@causeway/core/internal';
import type { State } from './state';

interface Rules {
  /** Whether a reason is one of cannot's errors, whose message needs no full stop. */
  isOurs(reason: unknown): reason is State;
  /** Whether its message is made here too, so that a loop can do the work of recursion. */
  isPlain(reason: State): boolean;
}

export function sentenceOf(error: State, { isOurs, isPlain }: Rules): string {
  const links = listLinks(error, ({ _reason: reason }) =>
    isOurs(reason) && isPlain(reason) ? reason : undefined,
  );
  let opening = '';
  let notes = '';
  for (const link of links) {
    // Joined, not added, because that is how cannot prints a part that is missing or a list.
    const clause = [link.subject, ' could not ', link._verb, ' ', link._object].join('');
    opening += link._reason ? clause + ', because ' : clause;
    if (link._infoStr) notes = ` (${[link._infoStr].flat().join('')})` + notes;
  }

  const reason = links[links.length - 1]?._reason;
  let ending = '. (No reason)';
  if (isOurs(reason)) {
    ending = isPlain(reason) ? '...' : reason.message;
  } else if (reason) {
    ending = [reason.message || reason.code || (reason as object).toString(), '.'].flat().join('');
  }
  return opening + ending + notes;
}
