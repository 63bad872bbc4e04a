import * as libraries from './libraries/index';
import { attempt, hasHidden } from '../support/object/safely';

/**
 * The direct cause of `err`, or `undefined`. It reads a native `cause`, the `cause()` method of
 * verror and error, and the links of rerror and cannot.
 *
 * @example
 * const inner = new Error('disk full');
 * causeOf(new Error('save failed', { cause: inner })); // inner
 * causeOf(new VError(inner, 'save failed')); // inner
 */
export function causeOf(err: unknown): unknown {
  const cause = readCause(err);
  // A function in the standard slot is a value that was thrown, and must not be run.
  if (typeof cause === 'function' && !hasHidden(err, 'cause'))
    return callCause(err, cause as () => unknown);
  return cause ?? libraries.cause(err);
}

// Every walk comes through here, and a read by name is several times as fast as `read`.
function readCause(err: unknown): unknown {
  try {
    return (err as Error | undefined)?.cause;
  } catch {
    return undefined;
  }
}

function callCause(err: unknown, method: () => unknown): unknown {
  return attempt(() => method.call(err)) ?? undefined;
}
