/** Gives the link after `link`, or nothing at the end of the chain. */
export type NextLink<Link> = (link: Link) => Link | null | undefined;

/**
 * Every link once, outermost first.
 *
 * A loop is noticed when a link equals the one half-way back (Floyd's algorithm). That is far
 * cheaper than a Set for the chains that end, but `next` may see the links of a loop again.
 */
export function listLinks<Link>(first: Link, next: NextLink<Link>): Link[] {
  const links = [first];
  for (let link = next(first); link != null; link = next(link)) {
    if (link === links[links.length >> 1]) return [...new Set(links)];
    links.push(link);
  }
  return links;
}

/** The first link that `matches`. The chain is not followed beyond it. */
export function findLink<Link>(
  first: Link,
  next: NextLink<Link>,
  matches: (link: Link) => boolean,
): Link | undefined {
  let found: Link | undefined;
  listLinks(first, (link) => {
    if (!matches(link)) return next(link);
    found = link;
    return undefined;
  });
  return found;
}

/** `next`, for a walk that is to end after `count` links at the latest. */
export function atMost<Link>(count: number, next: NextLink<Link>): NextLink<Link> {
  return (link) => (--count > 0 ? next(link) : undefined);
}
