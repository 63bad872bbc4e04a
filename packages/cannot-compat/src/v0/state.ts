import type Public from '../../types/v0';

/** What an error holds. Programs can read these fields, so their names are cannot's. */
export interface State extends Public {
  _action: string;
  _subject: string;
  _reason?: Partial<State>;
  _methodUse: unknown;
  _object?: string;
  _infoStr?: string;
  _data?: unknown;
  _code?: string;
  /** The frames of whichever error read its stack last: the prototype holds one list for all. */
  _stack: string[];
  _hasStack?: boolean;
  _info?: Public.Location;
  _message?: string;
  _stackBefore?: boolean;
  _timedOut?: boolean;
  _getStack(): string[] | undefined;
  _generateMessage(withStack: boolean): string;
  _unhandle(force?: boolean): void;
  _handle(): void;
  _throw(): never;
}

export interface Library extends Required<Omit<Public.Settings, 'timeout'>> {
  (action: string, subject: string, reason?: unknown): State;
  new (action: string, subject: string, reason: unknown, isRelayed: boolean): State;
  prototype: State;
  codify(text: string): string;
  parseTraceLine(line: string): Public.Location;
  createHook(hook: () => void): void;
  _count: number;
  /** The ids of the errors that are not handled yet, oldest first. */
  _unhandled: number[];
  _all: Record<number, State>;
  _timeout: number;
  _throwTimeout?: ReturnType<typeof setTimeout> | null;
  _handling?: boolean;
  _createHooks?: (() => void)[];
  _setTimeout(delay?: number): void;
  _unhandledToString(withStack: boolean): string;
}
