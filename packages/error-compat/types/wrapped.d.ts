import TypedError = require('./typed.js');

/**
 * Like TypedError, for errors that wrap a cause. The template may use `{causeMessage}`.
 *
 * @example
 * const ListenFailed = WrappedError({ type: 'listen', message: 'on {port}: {causeMessage}' });
 * throw ListenFailed(err, { port });
 */
declare function WrappedError<Template extends string, Defaults extends TypedError.Definition>(
  definition: Defaults & { message: Template },
): WrappedError.Factory<Template, Defaults>;

declare namespace WrappedError {
  type Instance<Defaults, Given> = TypedError.Instance<Defaults, Given> & {
    readonly cause: Error;
    causeMessage: string;
    origMessage: string;
  };

  type Factory<Template extends string, Defaults> = Omit<Defaults, 'name' | 'length'> & {
    <Given extends TypedError.Fields<Template> = Record<never, never>>(
      cause: Error,
      fields?: Given,
    ): Instance<Defaults, Given>;
    new <Given extends TypedError.Fields<Template> = Record<never, never>>(
      cause: Error,
      fields?: Given,
    ): Instance<Defaults, Given>;
  };
}

export = WrappedError;
