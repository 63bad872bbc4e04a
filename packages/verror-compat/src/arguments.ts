import { assignAll, isError } from '@causeway/core/internal';
import type { Options } from './state';

/** The options that a constructor's first argument gives, or nothing if it is the format. */
export function optionsFrom(first: unknown): Options | undefined {
  if (typeof first === 'string') return undefined;
  if (isError(first)) return { cause: first };
  return typeof first === 'object' ? assignAll({}, first) : undefined;
}

/** Unless it is strict, verror prints a missing value by its name, even for `%d` and `%j`. */
export function spellMissing(value: unknown): unknown {
  return value ?? String(value);
}

export function multiErrorMessage({ length }: readonly unknown[]): string {
  return `first of ${length} error${length === 1 ? '' : 's'}`;
}
