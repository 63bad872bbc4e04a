import { causeOf } from '@causeway/core';
import {
  addOwnInfo,
  attempt,
  isCause,
  isObject,
  MAX_LINKS,
  walkUntilOverride,
  type Fields,
} from '@causeway/core/internal';
import { infoOfAny } from '../v10/plain-error';
import type { Link } from '../v10/shapes';

/**
 * The info of a chain of any kind.
 *
 * The `info` methods of the two WError classes would only walk the chain again. A link with any other
 * answers for all that is below it. With `isOwn`, the first link counts as one of ours whatever its method, since that may be calling us.
 */
export function infoOfChain(first: unknown, [native, legacy]: unknown[], isOwn = false): Fields {
  if (!isCause(first)) return {};
  const isOurs = (link: unknown): boolean => {
    const method = infoMethodOf(link);
    return method !== undefined && (method === native || method === legacy);
  };
  const leadsOn = (link: unknown): boolean => isOurs(link) || infoMethodOf(link) === undefined;
  const { links, override } =
    isOwn || leadsOn(first)
      ? walkUntilOverride(first, causeOf, leadsOn, MAX_LINKS)
      : { links: [], override: first };

  // With no prototype, a `__proto__` key is data like any other.
  const info: Fields = Object.assign(Object.create(null), foreignInfo(override));
  for (const link of links.reverse()) {
    const isWrapper = isOurs(link) || (isOwn && link === first);
    Object.assign(info, isWrapper ? (link as Link).__info : foreignInfo(link));
  }
  return { ...info };
}

function infoMethodOf(link: unknown): unknown {
  try {
    const { info } = link as Link;
    return typeof info === 'function' ? info : undefined;
  } catch {
    return undefined;
  }
}

function foreignInfo(link: unknown): Fields | undefined {
  return isObject(link)
    ? addOwnInfo({ ...attempt(() => infoOfAny(link as Fields & Link)) }, link)
    : undefined;
}
