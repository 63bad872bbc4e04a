// Half of the longest string that V8 can hold.
const MAX_LENGTH = 2 ** 28;

/** The text of each link. Where no string could hold them all, a note stands for those in the middle. */
export function textsWithinLimit<Link>(
  links: readonly Link[],
  separator: string,
  textOf: (link: Link) => string,
): string[] {
  const texts: string[] = [];
  let length = 0;
  for (const link of links) {
    const text = textOf(link);
    length += separator.length + text.length;
    if (length > MAX_LENGTH) {
      const last = textOf(links[links.length - 1] as Link).slice(0, MAX_LENGTH / 2);
      return [...texts, `[${links.length - texts.length - 1} links left out]`, last];
    }
    texts.push(text);
  }
  return texts;
}
