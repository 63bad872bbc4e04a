import { listLinks } from '../chain/walk';
import { causeOf } from './cause-of';

/** A getter can invent a new cause on every read, so the readers must stop somewhere. */
export const MAX_LINKS = 1_000_000;

/**
 * `err` and each of its causes, outermost first. In a loop, each link appears once.
 *
 * @example
 * const err = new Error('save failed', { cause: 'disk full' });
 * for (const link of chain(err)) console.log(link); // err, then 'disk full'
 */
export function chain(err: unknown): unknown[] {
  return listLinks(err, causeOf, MAX_LINKS);
}
