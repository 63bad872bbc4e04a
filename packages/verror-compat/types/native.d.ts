import Legacy = require('./index.js');

/**
 * A real Error with a printf-style message, a standard `cause` and structured info.
 * A `%` that can't be formatted stays as it was typed.
 *
 * @example
 * throw new VError({ cause: err, info: { path } }, 'read %s', path);
 * throw new VError('read failed', { cause: err });
 *
 * @example
 * class ReadError extends VError<{ path: string }> {}
 */
declare class VError<Info extends VError.Info = VError.Info> extends Error {
  constructor(
    causeOrOptions: VError.Options<NotInferred<Info>> | Error | null | undefined,
    format?: string,
    ...args: unknown[]
  );
  constructor(format?: string, ...args: unknown[]);

  /** Any thrown value. */
  cause?: unknown;
  /** The info of the whole chain. Outer links win. */
  info: AsObject<Info>;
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

type Instance<Info extends VError.Info> = VError<Info>;

/** `NoInfer`, for TypeScript before 5.4. Info is typed only on request, since a cause can add any key. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/** `instanceof VError` gives `any` for the type argument. This makes an object of that, and leaves other types alone. */
type AsObject<Info> = { [Key in keyof Info]: Info[Key] };

declare namespace VError {
  /** Makes `import { VError }` a type as well as a value. */
  type VError<Own extends Info = Info> = Instance<Own>;
  type Info = Legacy.Info;

  interface Options<Own = Info> extends Omit<Legacy.Options, 'cause' | 'info'> {
    /** Any thrown value. `undefined` and `null` mean that there is none. */
    cause?: unknown;
    info?: Own | undefined;
  }

  /** A VError that leaves a directive as typed when its argument is `null` or `undefined`. */
  class SError<Own extends Info = Info> extends VError<Own> {}

  /** A VError whose message leaves out the text of its cause. */
  class WError<Own extends Info = Info> extends VError<Own> {}

  /** Stands for several errors, as an AggregateError does. The first is its cause. */
  class MultiError extends VError {
    constructor(errors: readonly unknown[]);
    errors: Error[];
  }
}

export = VError;
