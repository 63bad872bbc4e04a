import { defineHidden } from '../support/object/define';
import { readString } from '../support/object/safely';

/** Gives `target` a `stack` that starts at the caller of the function `above`, as `Error.captureStackTrace` does. */
export type CaptureStack = (target: object, above?: unknown) => void;

/**
 * Use as `stackCapturer()(target, above)`. The engine pays for every frame that it skips, so a
 * function that made the call for you would cost as much as a frame of the user's.
 */
export function stackCapturer(): CaptureStack {
  return (Error.captureStackTrace as CaptureStack | undefined) || borrowStack;
}

// Engines without `captureStackTrace` can't skip frames, so the library's own stay in.
function borrowStack(target: object): void {
  defineHidden(target, 'stack', new Error((target as Error).message).stack);
}

/** Runs `create` with capturing turned off, for an error that is about to get another stack. */
export function withoutCapture<Created>(create: () => Created): Created {
  const limit = Error.stackTraceLimit;
  // The write fails where the built-ins are frozen, which only costs time.
  if (typeof limit !== 'number' || !Reflect.set(Error, 'stackTraceLimit', 0)) return create();
  try {
    return create();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/**
 * Whether a stack's heading has the message that was given to `new Error()`, even if another is
 * assigned before the stack is read. That is so in Chromium and workerd, and not on Node.
 */
export function keepsFirstMessage(): boolean {
  const probe = withoutCapture(() => new Error('first message'));
  probe.message = 'second message';
  return readString(probe, 'stack')?.includes('first message') === true;
}

/**
 * Whether `new Error()` leaves a subclass's constructor out of the stack. The engines that don't are
 * those of Firefox and Safari, which are told by writing no heading.
 */
export function skipsConstructors(): boolean {
  const probe = withoutCapture(() => new Error('the heading'));
  return readString(probe, 'stack')?.includes('the heading') === true;
}

/**
 * Finishes a capture in Firefox or Safari. If `borrowStack` made it, that function's frame goes, with
 * `count` more. So does the frame that Safari gives to a proxy.
 */
export function dropTopFrames(target: object, count: number): void {
  const lines = (readString(target, 'stack') ?? '').split('\n');
  const frames = stackCapturer() === borrowStack ? lines.slice(1 + count) : lines;
  if (frames[0] === '@[native code]') frames.shift();
  defineHidden(target, 'stack', frames.join('\n'));
}
