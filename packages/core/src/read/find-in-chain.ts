import { atMost, findLink } from '../chain/walk';
import { causeOf } from './cause-of';
import { MAX_LINKS } from './chain';
import { read } from './safely';

/** The first link with this name. Like the legacy helpers, it does not enter the members of a list. */
export function findInChain(err: unknown, name: string): Error | null {
  const found = findLink(err, atMost(MAX_LINKS, causeOf), (link) => read(link, 'name') === name);
  return (found as Error | undefined) ?? null;
}
