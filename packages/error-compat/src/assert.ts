import { assertionError, isError, quoteSource } from '@causeway/core/internal';

export function assert(actual: unknown, message: string, generatedMessage = false): void {
  if (actual) return;
  throw assertionError({ message, actual, expected: true, operator: '==', generatedMessage });
}

/** An assertion whose message quotes the `expression` that the original checks. */
export function assertThat(holds: boolean, expression: string): void {
  if (!holds) assert(holds, quoteSource(`assert(${expression})`), true);
}

export function assertIsList(errors: unknown): void {
  assertThat(Array.isArray(errors), 'Array.isArray(errors)');
}

export function assertMembers(errors: unknown[]): void {
  assertIsList(errors);
  assertThat(errors.length >= 1, 'errors.length >= 1');
  for (const err of errors) assertThat(isError(err), 'isError(err)');
}
