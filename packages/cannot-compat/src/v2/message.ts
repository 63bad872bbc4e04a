import { cannotClause, walkUntilOverride } from '@causeway/core/internal';
import type { State } from './state';

interface Rules {
  /** Whether a reason is one of cannot's errors, whose message needs no full stop. */
  isOurs(reason: unknown): reason is State;
  /** Whether its message is made here too. */
  hasOurMessage(reason: State): boolean;
}

export function sentenceOf(error: State, { isOurs, hasOurMessage }: Rules): string {
  const next = ({ _reason: reason }: State): State | undefined =>
    isOurs(reason) ? reason : undefined;
  const { links, override } = walkUntilOverride(error, next, hasOurMessage);
  let opening = '';
  let notes = '';
  for (const link of links) {
    const clause = cannotClause(link.subject, link._verb, link._object);
    opening += link._reason ? clause + ', because ' : clause;
    if (link._infoStr) notes = ` (${[link._infoStr].flat().join('')})` + notes;
  }

  const reason = links[links.length - 1]?._reason;
  let ending = '. (No reason)';
  if (isOurs(reason)) {
    // With no override, the reason leads back into a loop.
    ending = override ? override.message : '...';
  } else if (reason) {
    ending = [reason.message || reason.code || (reason as object).toString(), '.'].flat().join('');
  }
  return opening + ending + notes;
}
