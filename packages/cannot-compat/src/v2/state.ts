import type Public from '../../types/index';
import ids = require('../ids');

/** What an error holds. Extensions read these fields, so their names are cannot's. */
export interface State extends Public {
  _subject?: string;
  _verb: string;
  _object: string;
  _reason?: Partial<State>;
  _data?: unknown;
  _stack: string;
  _infoStr?: string;
  _code?: string;
  _generateMessage(): string;
  __lookupGetter__(key: string): unknown;
}

/** Writable, but neither enumerable nor configurable. */
export function defineField(target: object, key: string, value?: unknown): void {
  Object.defineProperty(target, key, { value, writable: true });
}

/** Fills in a new error. `readFrames` is not called until someone wants the stack. */
export function initialise(
  error: State,
  verb: string,
  object: string,
  reason: unknown,
  readFrames: () => string,
): void {
  let frames: string | undefined;
  defineField(error, '_subject');
  defineField(error, '_verb', verb);
  defineField(error, '_object', object);
  defineField(error, '_reason');
  defineField(error, '_message');
  defineField(error, '_data');
  Object.defineProperty(error, '_stack', {
    get: () => (frames ??= readFrames()),
    set: (replacement: string) => (frames = replacement),
  });
  defineField(error, '_infoStr');
  defineField(error, 'id', ++ids.last);
  defineField(error, 'createdAt', Date.now());
  if (reason) error.because(reason);
}
