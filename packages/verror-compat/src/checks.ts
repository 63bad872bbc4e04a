// verror's argument checks, with the errors that assert-plus raises for them.
import { assertionError, environmentVariable, isError } from '@causeway/core/internal';

const enabled = !environmentVariable('NODE_NDEBUG');

export function check(holds: boolean, message: string, generatedMessage?: boolean): void {
  if (holds || !enabled) return;
  throw assertionError({
    message,
    actual: holds,
    expected: true,
    operator: '==',
    generatedMessage,
  });
}

export function checkIsError(err: unknown): void {
  check(isError(err), 'err must be an Error');
}

export function checkType(
  holds: boolean,
  value: unknown,
  name: string,
  expected: string,
  operator = '===',
): void {
  if (holds || !enabled) return;
  throw assertionError({
    message: `${name} (${expected}) is required`,
    actual: typeof value,
    expected,
    operator,
  });
}

export function checkIsString(value: unknown, name: string): void {
  checkType(typeof value === 'string', value, name, 'string');
}

/** This one is extsprintf's, so NODE_NDEBUG does not turn it off. */
export function checkIsFormat(format: unknown): asserts format is string {
  if (typeof format === 'string') return;
  throw assertionError({
    message: 'first argument must be a format string',
    actual: 'string',
    expected: typeof format,
    operator: '==',
  });
}
