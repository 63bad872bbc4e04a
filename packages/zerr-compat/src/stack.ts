import {
  dropSharedFrames,
  isFrame,
  joinStacks,
  splitAfterCharacters,
  splitAfterLines,
  stackFrom,
  trySet,
} from '@causeway/core/internal';

/** Appends the parent's stack to the error's, which loses the frames that the two share. */
export function joinParentStack(error: Error, parent: Error, withNew: boolean): void {
  // Without `new`, the frame that zerr cuts into is its own, so the caller's frames stay whole.
  const ownFrames = withNew ? framesOf(error) : wholeFramesOf(error);
  const frames = dropSharedFrames(ownFrames, framesOf(parent));
  const own = { stack: stackFrom({ heading: error.name + ': ' + error.message, frames }) };
  const joined = joinStacks([own, parent], '\n  ', (link) => link.stack);
  trySet(error, 'stack', joined);
}

// zerr assumes that the heading is 'name: message'. If it is shorter, the first frame loses its start.
function framesOf({ name, message, stack }: Error): string[] {
  return splitAfterCharacters(stack as string, name.length + ': '.length + message.length).frames;
}

function wholeFramesOf({ message, stack = '' }: Error): string[] {
  const lines = stack.split('\n');
  // Firefox and Safari write no heading.
  if (isFrame(lines[0] as string)) return lines;
  const headingLines = stack.includes(message) ? message.split('\n').length : 1;
  return splitAfterLines(stack, headingLines).frames;
}
