/**
 * cannot 0.1. Loading it extends `Object.prototype`, and an error that nothing has read or handled
 * within three seconds is thrown.
 */
declare function Cannot(action: string, subject: string, reason?: unknown): Cannot;

declare class Cannot extends Error {
  constructor(action: string, subject: string, reason?: unknown);

  readonly message: string;
  /** The message with the stack. */
  readonly stackMessage: string;
  readonly code: string;
  readonly action: string;
  readonly subject: string;
  readonly data: unknown;
  reason: unknown;
  /** Who could not. */
  object: string;
  /** The object on which `cannot` was called. */
  context?: unknown;
  id: number;
  createdAt: number;
  handled: boolean;

  because(reason: unknown): this;
  info(info: string): this;
  addData(data: unknown): this;
  handle(): void;
  unhandle(): void;
}

declare namespace Cannot {
  /** Read once, on load, from the global `__cannotConfig`. */
  interface Settings {
    timeout?: number;
    prefix?: string;
    stackActive?: boolean;
    stackDefault?: boolean;
    exitStack?: boolean;
    object?: string;
    extendObject?: boolean;
    catchMethodName?: string;
    automaticHandle?: boolean;
  }

  interface Location {
    at: string | null;
    path: string;
    filename: string;
    line: number;
    column: number;
  }

  type Listener = (error: Cannot, instance: unknown) => void;

  let prefix: string;
  let stackActive: boolean;
  let stackDefault: boolean;
  let exitStack: boolean;
  let object: string;
  let automaticHandle: boolean;
  let extendObject: boolean;
  let catchMethodName: string;

  function codify(text: string): string;
  function parseTraceLine(line: string): Location;
  /** `hook` runs on the tick after each error is made. */
  function createHook(hook: (this: Cannot) => void): void;
}

declare global {
  var __cannotConfig: Cannot.Settings | undefined;

  interface Object {
    cannot(action: string, subject: string, reason?: unknown): Cannot;
    inform(listener: Cannot.Listener): void;
    inform(action: string, listener: Cannot.Listener): void;
    inform(action: string, subject: string, listener: Cannot.Listener): void;
  }
}

export = Cannot;
