/* eslint-disable @typescript-eslint/no-explicit-any -- as loose as code written for verror needs */

/**
 * An error with a printf-style message, a cause and structured info.
 *
 * @example
 * throw new VError(err, 'read %s', path); // 'read /etc/app: ENOENT ...'
 */
declare class VError extends Error {
  constructor(causeOrOptions: VError.Options | Error, format: string, ...args: any[]);
  constructor(format?: string, ...args: any[]);

  /** Returns the direct cause. In `verror/native` this is a plain property. */
  cause: () => Error | undefined;

  static VError: typeof VError;
  /** The direct cause of `err`. */
  static cause(err: Error): Error | null;
  /** The info of the whole chain in one new object. Outer links win. */
  static info(err: Error): VError.Info;
  /** The stacks of the whole chain, outermost first. */
  static fullStack(err: Error): string;
  /** The first link with this name, `err` included. */
  static findCauseByName(err: Error, name: string): Error | null;
  static hasCauseWithName(err: Error, name: string): boolean;
  /** Nothing for no errors, the error for one, and a MultiError for more. */
  static errorFromList<T extends Error>(errors: T[]): T | VError.MultiError | null;
  /** Calls `visit` with each member of a MultiError, or else with `err` itself. */
  static errorForEach(err: Error, visit: (err: Error) => void): void;
}

declare namespace VError {
  interface Info {
    [key: string]: any;
  }

  interface Options {
    name?: string | undefined;
    cause?: Error | null | undefined;
    info?: Info | undefined;
    /** Refuse `null` and `undefined` as printf arguments. */
    strict?: boolean | undefined;
    /** Keep the cause's text out of the message, as WError does. */
    skipCauseMessage?: boolean | undefined;
    /** The stack starts at whoever called this function. */
    constructorOpt?(...args: any[]): void;
  }

  /** A VError that refuses `null` and `undefined` as printf arguments. */
  class SError extends VError {}

  /** A VError whose message leaves out the text of its cause. */
  class WError extends VError {}

  /** Stands for several errors. The first is its cause. */
  class MultiError extends VError {
    constructor(errors: Error[]);
    errors(): Error[];
  }
}

export = VError;
