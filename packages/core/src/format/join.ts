/**
 * Joins the texts of `links`, which must not be empty, with `+`. Unlike `Array#join`, that copies no
 * text. One link's text comes back as it is, even when it is no string, as it does from the originals.
 */
export function joinTexts<Link>(
  links: readonly Link[],
  separator: string,
  textOf: (link: Link, index: number) => string | undefined,
): string {
  let joined = textOf(links[0] as Link, 0);
  for (let at = 1; at < links.length; at++) joined += separator + textOf(links[at] as Link, at);
  return joined as string;
}
