import { joinTexts } from '../format/join';
import type { SplitStack } from './split';

type Stack = string | undefined;

/** Puts a stack together again. The heading always ends in a line break, even with no frame after it. */
export function stackFrom({ heading, frames }: SplitStack): string {
  return heading + '\n' + frames.join('\n');
}

/**
 * The stacks of a chain as one text, outermost first. The chain must not be empty.
 *
 * @param separator The text between two stacks, such as '\ncaused by: '.
 * @param stackOf By default a link's `stack`, or no text if it has none.
 */
export function joinStacks<Link>(
  links: readonly Link[],
  separator: string,
  stackOf: (link: Link, index: number) => Stack = (link) => (link as Error).stack || '',
): string {
  return joinTexts(links, separator, stackOf);
}
