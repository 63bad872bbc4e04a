// Building blocks that earlier releases exported, and that no shim uses any more.
import type { NextLink } from './chain/walk';
import { inheritsFrom, type Constructor } from './chain/construct';
import { withoutCapture } from './stack/capture';

/** @deprecated Use `splitAfterLines`. */
export function sliceLines(text: string, start: number, end?: number): string {
  return text.split('\n').slice(start, end).join('\n');
}

/** @deprecated Give the walk a `limit`. */
export function atMost<Link>(count: number, next: NextLink<Link>): NextLink<Link> {
  return (link) => (--count > 0 ? next(link) : undefined);
}

/** @deprecated Use `nativeClass`. */
export function errorFor(self: unknown, newTarget: unknown, constructor: Constructor): Error {
  if (!newTarget && inheritsFrom(constructor, self)) return self as Error;
  return withoutCapture(() =>
    Reflect.construct(Error, [], (newTarget ?? constructor) as ErrorConstructor),
  );
}
