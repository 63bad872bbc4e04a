/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */
import type { Info, TemplateFields } from './template.js';

/**
 * Makes a factory of errors with a `type`, default fields and a `{name}` template.
 *
 * @example
 * const NotFound = TypedError({ type: 'not-found', message: 'no {what}', statusCode: 404 });
 * throw NotFound({ what: 'user' });
 */
declare const TypedError: {
  <Template extends string, Defaults>(
    definition: Defaults & { message?: Template },
  ): TypedError.Factory<Template, Defaults>;
  new <Defaults>(definition: Defaults): TypedError.Factory<string, Defaults>;
};

declare namespace TypedError {
  interface Definition {
    type: string;
    message: string;
  }

  type Fields<Template extends string> = Partial<TemplateFields<Template>> & Info;

  type Instance<Defaults, Given> = Error & { fullType: string } & Given &
    Omit<Known<Defaults>, keyof Given | 'name' | 'message'> &
    Info;

  /** A default of `null` only holds the place of a field that comes later. */
  type Known<Defaults> = {
    [Key in keyof Defaults]: Defaults[Key] extends null ? any : Defaults[Key];
  };

  type Factory<Template extends string, Defaults> = Omit<Defaults, 'name' | 'length'> & {
    <Given extends Fields<Template> = Record<never, never>>(
      fields?: Given,
    ): Instance<Defaults, Given>;
    (...args: unknown[]): Instance<Defaults, Info>;
    new <Given = Record<never, never>>(fields?: Given): Instance<Defaults, Given>;
    [field: string]: any;
  };
}

export = TypedError;
