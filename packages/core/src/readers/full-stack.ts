import { joinStacks } from '../stack/join';
import { currentStacks } from './link/current-stack';
import { fullTextOf } from './link/data-text';
import { headerOf } from './link/describe';
import { textsWithinLimit } from './walk/length-limit';
import { walkTree } from './walk/tree';

// Past this the indentation stays as it is, or it would be most of the text.
const MAX_LEVELS = 40;

/**
 * The stacks of the chain, outermost first, with the members of any AggregateError or MultiError
 * and both errors of a SuppressedError. The members of a list within a list are indented.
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
  const current = currentStacks(links);
  const stacks = textsWithinLimit(links, '\n', (entry) => {
    const { link, depth, role } = entry;
    const label = role ? `${role}: ` : 'caused by: ';
    const stack = current.get(link) || headerOf(link, fullTextOf(link));
    return indented((entry === links[0] ? '' : label) + stack, depth - 1);
  });
  return joinStacks(stacks, '\n', (stack) => stack);
}

function indented(text: string, levels: number): string {
  return levels > 0 ? text.replace(/^/gm, '  '.repeat(Math.min(levels, MAX_LEVELS))) : text;
}
