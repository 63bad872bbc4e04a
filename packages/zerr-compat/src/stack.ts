import { trySet } from '@causeway/core/internal';

/** Appends the parent's stack to the error's, which loses the frames that the two share. */
export function joinParentStack(error: Error, parent: Error, withNew: boolean): void {
  // Without `new`, what zerr cuts into is a frame of its own, and the caller's stay whole.
  const own = withNew ? framesOf(error) : wholeFramesOf(error);
  const shared = new Set(framesOf(parent));
  const frames = own.filter((frame) => !shared.has(frame)).join('\n');
  trySet(error, 'stack', error.name + ': ' + error.message + '\n' + frames + '\n  ' + parent.stack);
}

// zerr cuts the header by its expected length. A shorter one costs the first frame its start.
function framesOf({ name, message, stack }: Error): string[] {
  return (stack as string).substring(name.length + ': \n'.length + message.length).split('\n');
}

function wholeFramesOf({ message, stack = '' }: Error): string[] {
  const headerLines = stack.includes(message) ? message.split('\n').length : 1;
  return stack.split('\n').slice(headerLines);
}
