import type { Info, TemplateFields } from './template.js';

/**
 * Makes a factory of errors with a `type`, default fields and a `{name}` template.
 *
 * @example
 * const NotFound = TypedError({ type: 'not-found', message: 'no {what}', statusCode: 404 });
 * throw NotFound({ what: 'user' });
 */
declare function TypedError<Template extends string, Defaults extends TypedError.Definition>(
  definition: Defaults & { message: Template },
): TypedError.Factory<Template, Defaults>;

declare namespace TypedError {
  interface Definition {
    type: string;
    message: string;
  }

  type Fields<Template extends string> = Partial<TemplateFields<Template>> & Info;

  type Instance<Defaults, Given> = Error & { fullType: string } & Given &
    Omit<Defaults, keyof Given | 'name' | 'message'>;

  type Factory<Template extends string, Defaults> = Omit<Defaults, 'name' | 'length'> & {
    <Given extends Fields<Template> = Record<never, never>>(
      fields?: Given,
    ): Instance<Defaults, Given>;
    new <Given extends Fields<Template> = Record<never, never>>(
      fields?: Given,
    ): Instance<Defaults, Given>;
  };
}

export = TypedError;
