/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */
import type { Info } from './template.js';
import TypedError = require('./typed.js');

/**
 * Like TypedError, for errors that wrap a cause. The template may use `{causeMessage}`.
 *
 * @example
 * const ListenFailed = WrappedError({ type: 'listen', message: 'on {port}: {causeMessage}' });
 * throw ListenFailed(err, { port });
 */
declare const WrappedError: {
  <Template extends string, Defaults>(
    definition: Defaults & { message?: Template },
  ): WrappedError.Factory<Template, Defaults>;
  new <Defaults>(definition: Defaults): WrappedError.Factory<string, Defaults>;
};

declare namespace WrappedError {
  type Instance<Defaults, Given> = TypedError.Instance<Defaults, Given> & {
    cause: Error & Info;
    causeMessage: string;
    origMessage: string;
  };

  type Factory<Template extends string, Defaults> = Omit<Defaults, 'name' | 'length'> & {
    <Given extends TypedError.Fields<Template> = Record<never, never>>(
      cause: unknown,
      fields?: Given,
    ): Instance<Defaults, Given>;
    (...args: unknown[]): Instance<Defaults, Info>;
    new <Given = Record<never, never>>(cause: unknown, fields?: Given): Instance<Defaults, Given>;
    [field: string]: any;
  };
}

export = WrappedError;
