import { joinTexts } from '../format/join';

// Half of the longest string that V8 can hold.
const MAX_LENGTH = 2 ** 28;

/** Joins the texts of `links`. Where no string could hold them all, the middle is left out. */
export function joinWithinLimit<Link>(
  links: readonly Link[],
  separator: string,
  textOf: (link: Link) => string,
): string {
  const texts: string[] = [];
  let length = 0;
  for (const link of links) {
    const text = textOf(link);
    length += separator.length + text.length;
    if (length > MAX_LENGTH) {
      const last = textOf(links[links.length - 1] as Link).slice(0, MAX_LENGTH / 2);
      texts.push(`[${links.length - texts.length - 1} links left out]`, last);
      break;
    }
    texts.push(text);
  }
  return texts.length > 0 ? joinTexts(texts, separator, (text) => text) : '';
}
