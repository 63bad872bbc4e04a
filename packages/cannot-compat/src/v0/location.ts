import { trySet } from '@causeway/core/internal';
import type Public from '../../types/v0';
import type { Library, State } from './state';

/** Splits a stack frame. One without a function name loses the last digit of its column. */
export function parseFrame(frame: string): Public.Location {
  const directoryEnd = frame.lastIndexOf('/') + 1;
  const file = frame.slice(directoryEnd);
  const lineAt = file.indexOf(':');
  const columnAt = file.lastIndexOf(':');
  return {
    at: /at\s.*\s\(/i.test(frame)
      ? frame.slice(frame.indexOf('at ') + 3, frame.indexOf(' ('))
      : null,
    path: frame.slice(frame.indexOf('(') + 1, directoryEnd),
    filename: file.slice(0, lineAt),
    line: parseInt(file.slice(lineAt + 1, columnAt), 10),
    column: parseInt(file.slice(columnAt + 1, file.lastIndexOf(')')), 10),
  };
}

/** Finds out, once, where `error` was made. */
export function locate(Cannot: Library, error: State): string[] | undefined {
  if (!Cannot.stackActive || error._hasStack) return undefined;
  // Set first: V8 reads `message` for the stack's header, which leads back here.
  trySet(error, '_hasStack', true);
  const frames = (error.stack as string).split('\n').slice(error._methodUse ? 2 : 1);
  trySet(error, '_stack', frames);
  trySet(error, '_info', Cannot.parseTraceLine(frames[0] as string));
  return frames;
}
