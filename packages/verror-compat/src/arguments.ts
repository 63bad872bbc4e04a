import { assignAll } from '@causeway/core/internal';
import type { Options, Variant } from './state';

export const NO_OPTIONS: Options = {};

export const PLAIN: Variant = { strict: false, skipCauseMessage: false };
export const STRICT: Variant = { strict: true, skipCauseMessage: false };
export const WRAPPING: Variant = { strict: false, skipCauseMessage: true };

/** verror reads only the options that `for...in` lists. */
export function optionsFrom(given: unknown): Options {
  return assignAll({}, given);
}

export function multiErrorMessage({ length }: readonly unknown[]): string {
  return `first of ${length} error${length === 1 ? '' : 's'}`;
}
