/** Gives the link after `link`, or nothing at the end of the chain. */
export type NextLink<Link> = (link: Link) => Link | null | undefined;

/**
 * Every link once, outermost first, and `limit` of them at most.
 *
 * A loop is noticed when a link equals the one half-way back (Floyd's algorithm). That is far
 * cheaper than a Set for the chains that end, but `next` may see the links of a loop again.
 */
export function listLinks<Link>(first: Link, next: NextLink<Link>, limit = 2 ** 30): Link[] {
  const links = [first];
  for (
    let link: Link | null | undefined;
    links.length < limit && (link = next(link ?? first)) != null;
  ) {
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
  limit?: number,
): Link | undefined {
  let found: Link | undefined;
  const untilFound: NextLink<Link> = (link) => {
    if (!matches(link)) return next(link);
    found = link;
    return undefined;
  };
  listLinks(first, untilFound, limit);
  return found;
}

/** A stretch of a chain in which no program has overridden a certain method. */
export interface Run<Link> {
  links: Link[];
  /** The next error, which has a method of its own. There is none at the end of the chain, or in a loop. */
  override: Link | undefined;
}

/**
 * The originals recurse: a method does its part, and calls the same method of the cause. A loop can
 * do that for as long as each link has our method. The first link with another must be asked itself.
 */
export function walkUntilOverride<Link>(
  first: Link,
  next: NextLink<Link>,
  hasOurMethod: (link: Link) => boolean,
  limit?: number,
): Run<Link> {
  let override: Link | undefined;
  const withinRun: NextLink<Link> = (link) => {
    const cause = next(link);
    if (cause == null || hasOurMethod(cause)) return cause;
    override = cause;
    return undefined;
  };
  return { links: listLinks(first, withinRun, limit), override };
}
