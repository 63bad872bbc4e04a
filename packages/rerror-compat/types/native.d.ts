import Legacy = require('./index.js');

/** RError as a real Error, whose `cause` may be any thrown value. */
declare class RError extends Error {
  constructor(nameOrOptions: string | RError.Options);

  stack: string;
  cause?: unknown;
  /** This error and its causes of any kind, outermost first. A thrown value is wrapped in an Error. */
  get chain(): (Legacy | Error)[];
  get why(): string;
  get stacks(): string;
  hasCause(name: string): boolean;
  toJSON(): ReturnType<Legacy['toJSON']>;
}

declare namespace RError {
  interface Options extends Omit<Legacy.Options, 'cause'> {
    cause?: unknown;
  }
}

export = RError;
