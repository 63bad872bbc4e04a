// The `cannot` library keeps its cause and its text in fields of its own.
import { attempt, read } from './safely';

export function isCannot(link: unknown): boolean {
  return typeof read(link, 'because') === 'function' && Boolean(verbOf(link));
}

/** The error's sentence without its reason. Reading `message` would walk the chain below it. */
export function cannotClause(link: unknown): string | undefined {
  const [who, what] = read(link, '_verb') ? ['subject', '_object'] : ['object', '_subject'];
  const note = read(link, '_infoStr');
  return attempt(
    () =>
      `${readDerived(link, who)} could not ${verbOf(link)} ${read(link, what)}` +
      (note ? ` (${note})` : ''),
  );
}

/** Its getters cache their result on `this`, so they are given a stand-in to write to. */
export function readDerived(link: unknown, key: string): unknown {
  return read(
    attempt(() => Object.create(link as object)),
    key,
  );
}

// Version 2 calls it the verb, version 0 the action.
function verbOf(link: unknown): unknown {
  return read(link, '_verb') ?? read(link, '_action');
}
