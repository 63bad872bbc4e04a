// Where a stack's heading ends can't always be told from the text, since a message may have several
// lines, and may quote a frame. So there are three ways to split, and each library has chosen one.

export interface SplitStack {
  /** Such as 'TypeError: bad id'. Firefox and Safari write none. */
  heading: string;
  /** One line each, innermost call first. */
  frames: string[];
}

const V8_FRAME = /^ +at /;
const ERROR_NAME = /^\w*Error\b/;

/** Splits before the first line that looks like a frame. */
export function splitAtFirstFrame(stack: string): SplitStack {
  const firstFrame = stack.split('\n').findIndex((line) => V8_FRAME.test(line));
  if (firstFrame >= 0) return splitAfterLines(stack, firstFrame);
  // With no frame in V8's style, it is a heading alone, or another engine's frames alone.
  return ERROR_NAME.test(stack) ? { heading: stack, frames: [] } : splitAfterLines(stack, 0);
}

/** Takes the first `count` lines for the heading. */
export function splitAfterLines(stack: string, count: number): SplitStack {
  const frames = stack.split('\n');
  return { heading: frames.splice(0, count).join('\n'), frames };
}

/** Takes the first `length` characters for the heading, and the next for a line break. */
export function splitAfterCharacters(stack: string, length: number): SplitStack {
  return { heading: stack.substring(0, length), frames: stack.substring(length + 1).split('\n') };
}
