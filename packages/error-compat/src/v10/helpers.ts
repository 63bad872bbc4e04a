import { findLink, isError, joinStacks, listLinks } from '@causeway/core/internal';
import { assertThat } from '../assert';

export function findCauseByName(err: Error, name: string): Error | null {
  assertThat(isError(err), 'isError(err)');
  assertThat(typeof name === 'string', "typeof name === 'string'");
  assertThat(name.length > 0, 'name.length > 0');
  const causeOf = (link: Error): Error | undefined =>
    (typeof link.cause === 'function' && link.cause()) || undefined;
  return findLink(err, causeOf, (link) => link.name === name) || null;
}

/** A `cause()` that returns nothing fails the assertion, so a VError with no cause does. */
export function fullStack(err: Error): string {
  assertThat(isError(err), 'isError(err)');
  const links = listLinks(err, (link) => {
    if (typeof link.cause !== 'function') return undefined;
    const cause: Error = link.cause();
    assertThat(isError(cause), 'isError(err)');
    return cause;
  });
  return joinStacks(links, '\nCaused by: ');
}
