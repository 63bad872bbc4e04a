// What ./node offers, for runtimes that are not Node.
import type { AssertionDetails } from './assertion';

export { format } from './simple-format';
export { inspect } from './simple-inspect';

export function assertionError(details: AssertionDetails): Error {
  return Object.assign(
    new Error(details.message),
    { name: 'AssertionError', code: 'ERR_ASSERTION' },
    details,
  );
}

export function environmentVariable(): undefined {
  return undefined;
}

export function nextTick(callback: () => void): void {
  queueMicrotask(callback);
}

export function onExit(): void {
  // A page has no exit code to fail with.
}
