import { findLink, isError, joinStacks, listLinks } from '@causeway/core/internal';
import { assertThat } from '../assert';

/**
 * The cause of a WError or a VError that has moved to /native. These helpers followed its `cause()`
 * before, and must not stop at it now. They still stop at any other error with a `cause` property.
 */
function causeOfMigrated(link: Error): Error | undefined {
  const hadMethod = '__cause' in link || 'jse_shortmsg' in link;
  return hadMethod && isError(link.cause) ? link.cause : undefined;
}

export function findCauseByName(err: Error, name: string): Error | null {
  assertThat(isError(err), 'isError(err)');
  assertThat(typeof name === 'string', "typeof name === 'string'");
  assertThat(name.length > 0, 'name.length > 0');
  const causeOf = (link: Error): Error | undefined =>
    typeof link.cause === 'function' ? link.cause() || undefined : causeOfMigrated(Object(link));
  return findLink(err, causeOf, (link) => link.name === name) || null;
}

/** A `cause()` that returns nothing fails the assertion, so a VError with no cause does. */
export function fullStack(err: Error): string {
  assertThat(isError(err), 'isError(err)');
  const links = listLinks(err, (link) => {
    if (typeof link.cause !== 'function') return causeOfMigrated(link);
    const cause: Error = link.cause();
    assertThat(isError(cause), 'isError(err)');
    return cause;
  });
  return joinStacks(links, '\nCaused by: ');
}
