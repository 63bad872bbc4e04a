import { findLink, isObject, joinStacks, joinTexts, listLinks } from '@causeway/core/internal';

const getErrorCause = (err: unknown): Error | undefined => {
  if (!isObject(err)) return undefined;
  const cause: unknown = typeof err.cause === 'function' ? err.cause() : err.cause;
  return cause instanceof Error ? cause : undefined;
};

const findCauseByReference = (err: unknown, reference?: ErrorConstructor): Error | undefined => {
  if (!reference || !(err instanceof Error)) return undefined;
  if (reference !== Error && !(reference.prototype instanceof Error)) return undefined;
  return findLink(err, causeOf, (link) => link instanceof reference);
};

const fullStack = (err: unknown): string => {
  if (!(err instanceof Error)) return '';
  const { links, isLoop } = unroll(err);
  const stacks = joinStacks(links, '\nCaused by: ');
  return isLoop ? stacks + '\ncauses have become circular...' : stacks;
};

const fullMessage = (err: unknown): string => {
  if (!(err instanceof Error)) return '';
  const { links, isLoop } = unroll(err);
  const messages = joinTexts(links, '', (link, index) => {
    // A callable `cause` marks a VError, whose message has its cause's in it already.
    if (typeof links[index - 1]?.cause === 'function') return '';
    return index > 0 ? ': ' + (link.message || '') : link.message || '';
  });
  return isLoop ? messages + ': ...' : messages;
};

// Through the exports, so that a stub on `getErrorCause` reaches the other helpers.
function causeOf(link: Error): Error | undefined {
  return helpers.getErrorCause(link) || undefined;
}

/** The links of a chain. berrors shows a loop by repeating the link that closes it. */
function unroll(err: Error): { links: Error[]; isLoop: boolean } {
  let last: Error | undefined;
  const links = listLinks(err, (link) => (last = causeOf(link)));
  const isLoop = last !== undefined;
  if (isLoop) links.push(causeOf(links[links.length - 1] as Error) as Error);
  return { links, isLoop };
}

const helpers = Object.assign(Object.defineProperty({}, '__esModule', { value: true }), {
  findCauseByReference,
  getErrorCause,
  fullStack,
  fullMessage,
});

export default helpers;
