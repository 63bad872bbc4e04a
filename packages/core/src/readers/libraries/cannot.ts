// The `cannot` library, versions 2 and 0. Its `message` and `stack` walk the whole chain below them.
import { attempt, read, readString } from '../../support/object/safely';
import { hasOwn } from '../../support/object/shape';
import type { Library } from './library';

// Deeper than this, a stack is headed by its own clause, or the stacks of a chain would be quadratic.
const DEEPEST_QUOTED_CHAIN = 32;

/** 'I could not load the user'. As in cannot, `join` prints a missing part as nothing, where `+` would not. */
export function cannotClause(who: unknown, verb: unknown, what: unknown): string {
  return [who, ' could not ', verb, ' ', what].join('');
}

// Version 2 calls it the verb, version 0 the action.
function verbOf(link: unknown): unknown {
  return read(link, '_verb') ?? read(link, '_action');
}

function isCannot(link: unknown): boolean {
  return typeof read(link, 'because') === 'function' && Boolean(verbOf(link));
}

/** Its getters cache their result on `this`, so they are given a stand-in to write to. */
function readDerived(link: unknown, key: string): unknown {
  return read(
    attempt(() => Object.create(link as object)),
    key,
  );
}

function clauseOf(link: unknown): string | undefined {
  if (!isCannot(link)) return undefined;
  // Version 0 has the two words the other way round: its `object` acts, and its `_subject` is acted on.
  const [who, what] = read(link, '_verb') ? ['subject', '_object'] : ['object', '_subject'];
  const note = read(link, '_infoStr');
  return attempt(
    () =>
      cannotClause(readDerived(link, who), verbOf(link), read(link, what)) +
      (note ? ` (${note})` : ''),
  );
}

export const cause: Library['cause'] = (link) =>
  isCannot(link) ? read(link, '_reason') : undefined;

export const shortMessage: Library['shortMessage'] = (link, { quoted, mayRead }) => {
  const clause = clauseOf(link);
  // Only an own message can have been set. The usual one is a getter.
  if (clause === undefined || !attempt(() => hasOwn(link, 'message'))) return clause;
  const message = readString(link, 'message') ?? '';
  const messageFor = (reason: unknown): unknown =>
    attempt(() => Object.create(link as object, { _reason: { value: reason } })._generateMessage());
  // /native quotes the text of a reason that cannot would print as '[object Object]'.
  const isAsMade = (): boolean =>
    messageFor(cause(link)) === message || messageFor(quoted()) === message;
  return (!mayRead(message) || isAsMade()) && clause;
};

export const info: Library['info'] = (link) => (isCannot(link) ? read(link, 'data') : undefined);

export const code: Library['code'] = (link) =>
  isCannot(link) ? readDerived(link, 'code') : undefined;

export const stack: Library['stack'] = (link) => {
  let below = link;
  for (let depth = 0; depth <= DEEPEST_QUOTED_CHAIN; depth++) {
    below = cause(below);
    if (below === undefined) return undefined;
  }
  // Version 0 keeps no frames apart from its `stack`.
  const frames = readString(link, '_stack');
  return frames === undefined ? undefined : `${clauseOf(link)}\n${frames}`;
};

export const isBookkeeping: Library['isBookkeeping'] = (link, key) =>
  (key.startsWith('_') && isCannot(link)) || undefined;
