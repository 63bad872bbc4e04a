import { joinStacks } from '@causeway/core/internal';

/**
 * Appends the parent's stack to the error's, which loses the frames that the two share.
 *
 * zerr cuts a header by its expected length, so with an empty message the first frame loses two
 * spaces. Without `new` that frame is one of zerr's own, and the caller's stays whole.
 */
export function joinParentStack(error: Error, parent: Error, withNew: boolean): void {
  const own = framesOf(error);
  if (!withNew) own[0] = (own[0] as string).replace(/^ {2}at /, '    at ');
  const shared = new Set(framesOf(parent));
  const frames = own.filter((frame) => !shared.has(frame)).join('\n');
  const stacks = [error.name + ': ' + error.message + '\n' + frames, parent.stack];
  error.stack = joinStacks(stacks, '\n  ', (stack) => stack);
}

function framesOf({ name, message, stack }: Error): string[] {
  return (stack as string).substring(name.length + ': \n'.length + message.length).split('\n');
}
