import { causeOf } from '@causeway/core';
import {
  addOwnInfo,
  atMost,
  attempt,
  isCause,
  isObject,
  listLinks,
  MAX_LINKS,
  read,
  type Fields,
} from '@causeway/core/internal';
import { infoOfAny } from '../v10/plain-error';
import type { Link } from '../v10/shapes';
import { mergeInfo } from '../v10/wrapped-chain';

/** The info of a chain of any kind. `isWrapper` picks the links whose `info()` would walk it again. */
export function infoOfChain(first: unknown, isWrapper: (link: unknown) => boolean): Fields {
  if (!isCause(first)) return {};
  // A link with an `info()` of its own making answers for all that is below it.
  const answersForRest = (link: unknown): boolean =>
    !isWrapper(link) && typeof read(link, 'info') === 'function';
  const links = listLinks(
    first,
    atMost(MAX_LINKS, (link) => (answersForRest(link) ? null : causeOf(link))),
  );
  const ownInfo = (link: unknown): unknown =>
    isWrapper(link)
      ? link
      : { __info: addOwnInfo({ ...attempt(() => infoOfAny(link as Link)) }, link) };
  return mergeInfo(links.filter(isObject).map(ownInfo) as Link[], undefined);
}
