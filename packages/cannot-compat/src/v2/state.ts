import ids from '../internal/ids';

/** What an error holds. Extensions read these fields, so their names are cannot's. */
export interface State extends Error {
  readonly code: string;
  readonly stack: string;
  subject: string;
  handled: boolean;
  because(reason: unknown): this;
  addInfo(note: string): this;
  addData(data: unknown): this;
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

class Unread {
  constructor(readonly read: () => string) {}
}

/** Formatting a stack is slow, so `read` is not called until someone wants it. */
export function setFrames(error: State, read: () => string): void {
  error._stack = new Unread(read) as never;
}

/** Fills in a new error. Its `_stack` is undefined until `setFrames`, in a subclass's `because` too. */
export function initialise(error: State, verb: string, object: string, reason: unknown): void {
  let frames: unknown;
  defineField(error, '_subject');
  defineField(error, '_verb', verb);
  defineField(error, '_object', object);
  defineField(error, '_reason');
  defineField(error, '_message');
  defineField(error, '_data');
  Object.defineProperty(error, '_stack', {
    get: () => (frames instanceof Unread ? (frames = frames.read()) : frames),
    set: (replacement: string) => (frames = replacement),
  });
  defineField(error, '_infoStr');
  defineField(error, 'id', ++ids.last);
  defineField(error, 'createdAt', Date.now());
  if (reason) error.because(reason);
}
