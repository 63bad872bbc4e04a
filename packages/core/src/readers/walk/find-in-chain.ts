import { findLink } from '../../chain/walk';
import { causeOf } from '../cause-of';
import { MAX_LINKS } from '../chain';
import { nameOf } from '../link/describe';

/** The first link with this name. Like the legacy helpers, it does not enter the members of a list. */
export function findInChain(err: unknown, name: string): Error | null {
  const found = findLink(err, causeOf, (link) => nameOf(link) === name, MAX_LINKS);
  return (found as Error | undefined) ?? null;
}
