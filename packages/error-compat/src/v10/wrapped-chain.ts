import { joinTexts, walkUntilOverride, type Fields, type Run } from '@causeway/core/internal';
import { fullTypeOfAny, nestedJsonOfAny, withoutStack } from './plain-error';
import type { Link } from './shapes';

const TYPE_SEPARATOR = '~!~';

/** A class's own walking methods, to tell them from a subclass's or from a patch on the prototype. */
export type Methods = Required<Pick<Link, 'info' | 'fullType' | 'toJSON'>>;

/** `info` is left out while a program has replaced `fullInfo`, which each link must then call. */
export function ownMethodsOf(Class: {
  prototype: Methods;
  fullInfo: unknown;
}): () => Partial<Methods> {
  const { info, fullType, toJSON } = Class.prototype;
  const { fullInfo } = Class;
  const all = { info, fullType, toJSON };
  return () => (Class.fullInfo === fullInfo ? all : { fullType, toJSON });
}

/** The links that still have our method `key`. */
export function runOf(
  first: Link,
  methods: Partial<Methods>,
  key: keyof Methods,
  causeOf = (link: Link): Link | undefined => link.__cause,
): Run<Link> {
  const ours = methods[key];
  return walkUntilOverride(first, causeOf, (link) => link[key] === ours);
}

/** Merges the own info of `links`, innermost first, over the info of what follows them. */
export function mergeInfo(links: Link[], below: Fields | undefined): Fields {
  // With no prototype, a `__proto__` key is data like any other.
  const info: Fields = Object.assign(Object.create(null), below);
  for (const link of links.reverse()) Object.assign(info, link.__info);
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
    // Asking each link anew would walk the chain once for each.
    const { info: innerInfo, fullType: innerType } = inner ?? {};
    const follows = (key: keyof Methods): boolean =>
      link[key] === methods[key] && inner !== undefined && causeOf(link) === inner.link;
    const info = follows('info') ? { ...innerInfo, ...link.__info } : link.info();
    const fullType = follows('fullType') ? link.type + TYPE_SEPARATOR + innerType : link.fullType();
    const { message, stack, type, name } = link;
    json = { ...info, message, stack, type, fullType, name, cause: json && withoutStack(json) };
    inner = { link, info, fullType };
  }
  return json as Fields;
}
