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
export function definePermanent(target: object, key: string, value?: unknown): void {
  Object.defineProperty(target, key, { value, writable: true });
}

/** Says where an error's frames are. Formatting a stack is slow, so `read` waits until they are wanted. */
export type SetFrames = (read: () => string) => void;

/** Fills in a new error. It has no `_stack` until the result is called, in a subclass's `because` too. */
export function initialise(error: State, verb: string, object: string, reason: unknown): SetFrames {
  let frames: unknown;
  let unread: (() => string) | undefined;
  definePermanent(error, '_subject');
  definePermanent(error, '_verb', verb);
  definePermanent(error, '_object', object);
  definePermanent(error, '_reason');
  definePermanent(error, '_message');
  definePermanent(error, '_data');
  Object.defineProperty(error, '_stack', {
    get() {
      if (unread) frames = unread();
      unread = undefined;
      return frames;
    },
    set(replacement: unknown) {
      frames = replacement;
      unread = undefined;
    },
  });
  definePermanent(error, '_infoStr');
  definePermanent(error, 'id', ++ids.last);
  definePermanent(error, 'createdAt', Date.now());
  if (reason) error.because(reason);
  return (read) => {
    unread = read;
  };
}
