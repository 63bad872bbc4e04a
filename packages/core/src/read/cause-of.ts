import { isCannot } from './cannot';
import { attempt, hasHidden, read } from './safely';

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
  const cause = read(err, 'cause');
  // A function in the standard slot is a value that was thrown, and must not be run.
  if (typeof cause === 'function' && !hasHidden(err, 'cause')) {
    return attempt(() => cause.call(err)) ?? undefined;
  }
  return cause ?? (isCannot(err) ? read(err, '_reason') : read(err, 'jse_cause')) ?? undefined;
}
