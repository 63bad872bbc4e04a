import { stackOf } from './describe';
import { joinWithinLimit } from './join-within-limit';
import { walkTree } from './tree';

/**
 * The stacks of the chain, outermost first, with the members of any AggregateError or MultiError.
 *
 * @example
 * fullStack(new Error('save failed', { cause: new Error('disk full') }));
 * // Error: save failed
 * //     at ...
 * // caused by: Error: disk full
 * //     at ...
 */
export function fullStack(err: unknown): string {
  const links = [...walkTree(err)];
  return joinWithinLimit(links, '\n', (entry) => {
    const { link, member } = entry;
    if (member) return `error ${member.position} of ${member.count}: ${stackOf(link)}`;
    return entry === links[0] ? stackOf(link) : `caused by: ${stackOf(link)}`;
  });
}
