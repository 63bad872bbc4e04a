// Where a stack's heading ends can't always be told from the text, since a message may have several
// lines, and may quote a frame. So there are three ways to split, and each library has chosen one.

export interface SplitStack {
  /** Such as 'TypeError: bad id'. Firefox and Safari write none. */
  heading: string;
  /** One line each, innermost call first. */
  frames: string[];
}

const V8_FRAME = /^\s+at /;
// 'save@app.js:7:1'. Safari also writes 'map@[native code]', and 'SaveError@' for a default constructor.
const FIREFOX_OR_SAFARI_FRAME = /^(?!.*: )[^@]*@(?:.*:\d+:\d+|\[native code\])?$/;
const STARTS_WITH_HEADING = /^(?:.*: |\w*Error(?:\n|$))/;

export function isFrame(line: string): boolean {
  return V8_FRAME.test(line) || FIREFOX_OR_SAFARI_FRAME.test(line);
}

/** Whether a stack is one line and then V8's frames alone, as most are. This is far faster than splitting it. */
export function isPlainV8Stack(stack: string): boolean {
  return !/\n(?! {4}at )/.test(stack);
}

/** Splits before the first line that looks like a frame. */
export function splitAtFirstFrame(stack: string): SplitStack {
  const lines = stack.split('\n');
  const firstOfV8 = lines.findIndex((line) => V8_FRAME.test(line));
  if (firstOfV8 >= 0) return splitAfterLines(stack, firstOfV8);
  if (!STARTS_WITH_HEADING.test(stack)) return splitAfterLines(stack, 0);
  // V8 has taken no frames, or a library has put a heading above those of another engine.
  const first = lines.findIndex(isFrame);
  return splitAfterLines(stack, first >= 0 ? first : lines.length);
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
