import { assertionError, quoteSource } from '@causeway/core/internal';

export function assert(actual: unknown, message: string, generatedMessage = false): void {
  if (actual) return;
  throw assertionError({ message, actual, expected: true, operator: '==', generatedMessage });
}

/** An assertion whose message quotes the `expression` that the original checks. */
export function assertThat(holds: boolean, expression: string): void {
  if (!holds) assert(holds, quoteSource(`assert(${expression})`), true);
}
