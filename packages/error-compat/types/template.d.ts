type Placeholders<Template extends string> = Template extends `${string}{${infer Rest}`
  ? Rest extends `{${string}}}${infer After}`
    ? Placeholders<After>
    : Rest extends `${infer Name}}${infer After}`
      ? | (Name extends '' | `${string}${' ' | '"' | ':' | '{' | '-' | '.'}${string}`
            ? never
            : Name)
        | Placeholders<After>
      : never
  : never;

/** The fields that a `{name}` template prints. */
export type TemplateFields<Template extends string> = Record<Placeholders<Template>, unknown>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original has no types
export type Info = Record<string, any>;

/** Info that must have each field of the template, unless its own fields are not known. */
export type InfoFor<Template extends string, Given> = [Placeholders<Template>] extends [never]
  ? [info?: Given]
  : [info: Given & (string extends keyof Given ? unknown : TemplateFields<Template>)];

/** Any field may also come from the cause. */
export type WrapInfo<Template extends string> =
  (Partial<TemplateFields<Template>> & Info & { skipCauseMessage?: boolean }) | object;
