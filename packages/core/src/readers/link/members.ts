import * as libraries from '../libraries/index';
import { attempt, hasHidden, read } from '../../support/object/safely';
import { isError } from '../../support/object/shape';
import { MAX_LINKS } from '../chain';

/** The list in which an AggregateError, or a MultiError of verror or error, has its errors. */
export function memberListOf(link: unknown): unknown[] | undefined {
  return asList(libraries.members(link)) ?? asList(read(link, 'errors'));
}

/** The errors that `link` stands for, given its `list`. */
export function membersAmong(link: unknown, list: unknown[]): unknown[] {
  const members = attempt(() => list.slice(0, MAX_LINKS)) ?? [];
  // Validators also have an `errors` list, which is enumerable and may hold plain data.
  const isValidators = list !== libraries.members(link) && !hasHidden(link, 'errors');
  return isValidators ? members.filter((member) => attempt(() => isError(member))) : members;
}

/** The two errors of a SuppressedError: that of the disposal, and the one that it took the place of. */
export function suppressedBy(link: unknown): [key: string, error: unknown][] {
  const isSuppressing = read(link, 'name') === 'SuppressedError' || hasHidden(link, 'suppressed');
  return (isSuppressing ? ['error', 'suppressed'] : [])
    .map((key): [string, unknown] => [key, read(link, key)])
    .filter(([, error]) => error !== undefined);
}

function asList(value: unknown): unknown[] | undefined {
  return attempt(() => (Array.isArray(value) && value.length > 0 ? value : undefined));
}
