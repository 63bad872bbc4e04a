/** Collects values, debug parameters and earlier errors. `Values` are those set so far. */
declare class Builder<Values = object, Base extends Error = Error> {
  constructor(fromError?: unknown);

  /** Prints `params` under the stack, unless `shouldDebug` is given and is not `true`. */
  debug(params?: object | null, shouldDebug?: boolean): this;
  /** Puts a value on the error. With `force`, it wins over that of an appended error. */
  set<Key extends string, Value>(
    key: Key,
    value: Value,
    force?: boolean,
  ): Builder<Values & Record<Key, Value>, Base>;
  setAll<More extends object>(values: More, force?: boolean): Builder<Values & More, Base>;
  /** Appends the stack of an earlier error, and takes over its values. Ignores nothing-values. */
  appendTo(err: unknown): this;
  get(): Builder.Built<Values, Base>;
  throw(): never;
}

declare namespace Builder {
  interface Methods<Values> {
    /** Sets a value that is not set yet, or any with `force`. */
    set(key: string, value: unknown, force?: boolean): void;
    get<Key extends keyof Values>(key: Key): Values[Key];
    get(key: string): unknown;
    /** The debug parameters of this error and of all that were appended, outermost first. */
    getAllDebugParams(): object[] | undefined;
  }

  type Built<Values = object, Base extends Error = Error> = Base & Values & Methods<Values>;
}

export = Builder;
