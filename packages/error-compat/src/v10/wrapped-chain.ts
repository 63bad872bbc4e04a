import { joinTexts, walkUntilOverride, type Fields, type Run } from '@causeway/core/internal';
import { fullTypeOfAny, nestedJsonOfAny, withoutStack } from './plain-error';
import type { Link } from './shapes';

const TYPE_SEPARATOR = '~!~';

/** The methods that follow a chain. In the original each calls itself on the cause, and here each is a loop. */
export type Methods = Required<Pick<Link, 'info' | 'fullType' | 'toJSON'>>;

/** What a class had at first, by which we notice that a subclass or a program has replaced something. */
export interface Unpatched {
  /** Those that a loop may stand in for. `info` is not among them while `fullInfo` is replaced. */
  methods(): Partial<Methods>;
  /** The original gets all info through this static, so a replacement must be called, with no shortcut. */
  isFullInfoReplaced(): boolean;
}

export function noteUnpatched(Class: { prototype: Methods; fullInfo: unknown }): Unpatched {
  const { info, fullType, toJSON } = Class.prototype;
  const { fullInfo } = Class;
  const all = { info, fullType, toJSON };
  const isFullInfoReplaced = (): boolean => Class.fullInfo !== fullInfo;
  return { methods: () => (isFullInfoReplaced() ? { fullType, toJSON } : all), isFullInfoReplaced };
}

/** The links from `first` on whose method `key` is still ours, and the first link with another. */
export function runOf(
  first: Link,
  methods: Partial<Methods>,
  key: keyof Methods,
  causeOf = (link: Link): Link | undefined => link.__cause,
): Run<Link> {
  const ours = methods[key];
  return walkUntilOverride(first, causeOf, (link) => link[key] === ours);
}

/** Merges the own info of `links`, which are outermost first, over the info `below` them. Outer links win. */
export function mergeInfo(links: Link[], below: Fields | undefined): Fields {
  // With no prototype, a `__proto__` key is data like any other.
  const info: Fields = Object.assign(Object.create(null), below);
  for (const link of [...links].reverse()) Object.assign(info, link.__info);
  return { ...info };
}

export function fullTypeOf(error: Link, methods: Partial<Methods>): string {
  const { links, override: rest } = runOf(error, methods, 'fullType');
  const types = joinTexts(links, TYPE_SEPARATOR, (link) => link.type);
  return rest ? types + TYPE_SEPARATOR + fullTypeOfAny(rest) : types;
}

export function jsonOf(
  error: Link,
  methods: Partial<Methods>,
  causeOf: (link: Link) => unknown,
): Fields {
  const { links, override: rest } = runOf(error, methods, 'toJSON');
  let json = rest && nestedJsonOfAny(rest);
  let inner: { link: Link; info: Fields; fullType: string } | undefined;
  for (const link of links.reverse() as (Link & Methods)[]) {
    // Asking each link anew would walk the chain once for each, so we build on the inner link's results.
    const { info: innerInfo, fullType: innerType } = inner ?? {};
    const canReuseInner = (key: keyof Methods): boolean =>
      link[key] === methods[key] && inner !== undefined && causeOf(link) === inner.link;
    const info = canReuseInner('info') ? { ...innerInfo, ...link.__info } : link.info();
    const fullType = canReuseInner('fullType')
      ? link.type + TYPE_SEPARATOR + innerType
      : link.fullType();
    const { message, stack, type, name } = link;
    json = { ...info, message, stack, type, fullType, name, cause: json && withoutStack(json) };
    inner = { link, info, fullType };
  }
  return json as Fields;
}
