import * as libraries from '../libraries/index';
import { attempt, hasHidden, read } from '../object/safely';
import { isError } from '../object/shape';
import { MAX_LINKS } from './chain';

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

function asList(value: unknown): unknown[] | undefined {
  return attempt(() => (Array.isArray(value) && value.length > 0 ? value : undefined));
}
