/**
 * Joins the stacks of `links`, which must not be empty. One link's stack comes back as it is, even
 * when it is not a string, as it does from the originals.
 */
export function joinStacks<Link>(
  links: readonly Link[],
  separator: string,
  stackOf: (link: Link, index: number) => string | undefined,
): string {
  let joined = stackOf(links[0] as Link, 0);
  for (let at = 1; at < links.length; at++) joined += separator + stackOf(links[at] as Link, at);
  return joined as string;
}

export function sliceLines(stack: string, start: number, end?: number): string {
  return stack.split('\n').slice(start, end).join('\n');
}
