/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */

/** Collects values, debug parameters and earlier errors. `Values` are those set so far. */
declare class Builder<Values = object, Base extends Error = Error> {
  constructor(fromError?: unknown);

  /** Prints `params` under the stack, unless `shouldDebug` is given and is not `true`. */
  debug(params?: unknown, shouldDebug?: unknown): this;
  /** Puts a value on the error. With `force`, it wins over that of an appended error. */
  set<Key extends string, Value>(
    key: Key,
    value: Value,
    force?: unknown,
  ): Builder<Values & Record<Key, Value>, Base>;
  set(key: unknown, value?: unknown, force?: unknown): this;
  setAll<More extends object>(values: More, force?: unknown): Builder<Values & More, Base>;
  setAll(values: unknown, force?: unknown): this;
  /** Appends the stack of an earlier error, and takes over its values. Ignores nothing-values. */
  appendTo(err?: unknown): this;
  get(): Builder.Built<Values, Base>;
  throw(): never;
  [field: string]: any;
}

declare namespace Builder {
  interface Methods<Values> {
    /** Sets a value that is not set yet, or any with `force`. */
    set(key: unknown, value: unknown, force?: unknown): void;
    get<Key extends keyof Values>(key: Key): Values[Key];
    get(key: unknown): any;
    /** The debug parameters of this error and of all that were appended, outermost first. */
    getAllDebugParams<Params = any[]>(): Params;
    getAllDebugParams(...ignored: never[]): any;
    [field: string]: any;
  }

  type Built<Values = object, Base extends Error = Error> = Base & Values & Methods<Values>;
}

export = Builder;
