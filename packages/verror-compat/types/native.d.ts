import Legacy = require('./index.js');

/**
 * A real Error with a printf-style message, a standard `cause` and structured info.
 * A `%` that can't be formatted stays as it was typed.
 *
 * @example
 * throw new VError({ cause: err, info: { path } }, 'read %s', path);
 */
declare class VError extends Error {
  constructor(
    causeOrOptions: VError.Options | Error | null | undefined,
    format?: string,
    ...args: unknown[]
  );
  constructor(format?: string, ...args: unknown[]);

  /** Any thrown value. */
  cause?: unknown;
  /** The info of the whole chain. Outer links win. */
  info: VError.Info;
  /** The message without the text of the cause. */
  shortMessage: string;

  static VError: typeof VError;
  /** The direct cause, if that is an error. `err.cause` has any other value that was thrown. */
  static cause(err: unknown): Error | null;
  static hasCause(err: unknown): boolean;
  static info(err: unknown): VError.Info;
  static fullStack(err: unknown): string;
  static findCauseByName(err: unknown, name: string): Error | null;
  static hasCauseWithName(err: unknown, name: string): boolean;
  static errorFromList<T>(errors: T[]): T | VError.MultiError | null;
  static errorForEach(err: unknown, visit: (err: Error) => void): void;
}

type Instance = VError;

declare namespace VError {
  /** Makes `import { VError }` a type as well as a value. */
  type VError = Instance;
  type Info = Legacy.Info;

  interface Options extends Omit<Legacy.Options, 'cause'> {
    /** Any thrown value. `undefined` and `null` mean that there is none. */
    cause?: unknown;
  }

  /** A VError that leaves a directive as typed when its argument is `null` or `undefined`. */
  class SError extends VError {}

  /** A VError whose message leaves out the text of its cause. */
  class WError extends VError {}

  /** Stands for several errors, as an AggregateError does. The first is its cause. */
  class MultiError extends VError {
    constructor(errors: readonly unknown[]);
    errors: Error[];
  }
}

export = VError;
