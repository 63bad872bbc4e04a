import { isError } from '../object/shape';
import { MAX_LINKS } from './chain';
import { attempt, hasHidden, read } from './safely';

/** The errors that an AggregateError, or a MultiError of verror or error, stands for. */
export function membersOf(link: unknown): unknown[] {
  const legacy = toList(read(link, 'ase_errors') ?? read(link, '__errors'));
  if (legacy.length > 0) return legacy;
  const errors = toList(read(link, 'errors'));
  // Validators also have an `errors` list, which is enumerable and holds plain data.
  if (errors.length === 0 || hasHidden(link, 'errors')) return errors;
  return errors.filter((member) => attempt(() => isError(member)));
}

function toList(value: unknown): unknown[] {
  return attempt(() => (Array.isArray(value) ? value.slice(0, MAX_LINKS) : undefined)) ?? [];
}
