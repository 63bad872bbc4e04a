import { stackOf } from './describe';
import { joinWithinLimit } from './join-within-limit';
import { walkTree } from './tree';

// Past this the indentation stays as it is, or it would be most of the text.
const MAX_LEVELS = 40;

/**
 * The stacks of the chain, outermost first, with the members of any AggregateError or MultiError.
 * The members of a list within a list are indented.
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
    const { link, depth, member } = entry;
    const label = member ? `error ${member.position} of ${member.count}: ` : 'caused by: ';
    return indented((entry === links[0] ? '' : label) + stackOf(link), depth - 1);
  });
}

function indented(text: string, levels: number): string {
  return levels > 0 ? text.replace(/^/gm, '  '.repeat(Math.min(levels, MAX_LEVELS))) : text;
}
