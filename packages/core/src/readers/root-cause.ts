import { chain } from './chain';

/**
 * The innermost cause of `err`, or `err` itself if it has none.
 *
 * @example
 * rootCause(new Error('save failed', { cause: 'disk full' })); // 'disk full'
 */
export function rootCause(err: unknown): unknown {
  return chain(err).pop();
}
