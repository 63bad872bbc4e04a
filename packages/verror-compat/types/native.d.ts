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
declare const VError: VError.Class;

interface VError<Info extends VError.Info = VError.Info> extends Error {
  /** Any thrown value. */
  cause?: unknown;
  /** The info of the whole chain. Outer links win. */
  info: Info;
  /** The message without the text of the cause. */
  shortMessage: string;
}

type Instance<Info extends VError.Info> = VError<Info>;

type CauseOrOptions<Info> = VError.Options<Info> | Error | null | undefined;

declare namespace VError {
  /** Makes `import { VError }` a type as well as a value. */
  type VError<Own extends Info = Info> = Instance<Own>;
  type Info = Legacy.Info;

  interface Options<Own = Info> extends Omit<Legacy.Options, 'cause' | 'info'> {
    /** Any thrown value. `undefined` and `null` mean that there is none. */
    cause?: unknown;
    info?: Own | undefined;
  }

  type SError<Own extends Info = Info> = Instance<Own>;
  type WError<Own extends Info = Info> = Instance<Own>;

  interface MultiError extends VError {
    errors: Error[];
  }

  /**
   * A generic class would have only the generic signatures. TypeScript could then not construct a
   * union of it and a subclass, as in `new classByCode[code]('text')`.
   */
  interface Class extends Statics {
    new (causeOrOptions: CauseOrOptions<Info>, format?: string, ...args: unknown[]): VError;
    new (format?: string, ...args: unknown[]): VError;
    new <Own extends Info>(
      causeOrOptions: CauseOrOptions<Own>,
      format?: string,
      ...args: unknown[]
    ): VError<Own>;
    new <Own extends Info>(format?: string, ...args: unknown[]): VError<Own>;
    // Again, since `ConstructorParameters` and `InstanceType` read the last signature.
    new (format?: string, ...args: unknown[]): VError;
    prototype: VError;
  }

  interface MultiErrorClass extends Statics {
    new (errors: readonly unknown[]): MultiError;
    prototype: MultiError;
  }

  interface Statics extends Omit<ErrorConstructor, 'prototype'> {
    VError: Class;
    /** A VError that leaves a directive as typed when its argument is `null` or `undefined`. */
    SError: Class;
    /** A VError whose message leaves out the text of its cause. */
    WError: Class;
    /** Stands for several errors, as an AggregateError does. The first is its cause. */
    MultiError: MultiErrorClass;
    /** The direct cause, if that is an error. `err.cause` has any other value that was thrown. */
    cause(err: unknown): Error | null;
    hasCause(err: unknown): boolean;
    info(err: unknown): Info;
    fullStack(err: unknown): string;
    findCauseByName(err: unknown, name: string): Error | null;
    hasCauseWithName(err: unknown, name: string): boolean;
    errorFromList<T>(errors: T[]): T | MultiError | null;
    errorForEach(err: unknown, visit: (err: Error) => void): void;
  }
}

export = VError;
