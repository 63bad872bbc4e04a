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

export type Info = Record<string, unknown>;

/** Info that must have each field of the template. It may be left out if there are none. */
export type InfoFor<Template extends string, Given> = [Placeholders<Template>] extends [never]
  ? [info?: Given]
  : [info: Given & TemplateFields<Template>];
