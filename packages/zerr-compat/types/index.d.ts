/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */

/**
 * Makes an error class. Each `%` of the template takes one argument.
 *
 * @example
 * const NotFound = zerr('NotFound', 'No % named %');
 * throw NotFound(err, 'user', 'bob'); // NotFoundError: No user named bob
 */
declare const zerr: {
  <Name extends string>(
    name: Name | undefined,
    template?: any,
  ): zerr.OpenClass<Name extends `${string}Error` ? Name : `${Name}Error`>;
  new (name: string | undefined, template?: any): zerr.ZErrorClass;
};

declare namespace zerr {
  interface ZError<Name extends string = any> extends Error {
    name: Name;
    [field: string]: any;
  }

  /** A first argument that is an Error is the parent, whose stack is joined to the new one. */
  interface ZErrorClass<Name extends string = any> {
    new (...args: unknown[]): ZError<Name>;
    (...args: unknown[]): ZError<Name>;
    prototype: ZError<Name>;
    [field: string]: any;
  }

  /**
   * A call gets the first signature of its kind, so a variable that holds one error can take any other.
   * `ReturnType` and `InstanceType` get the last, whose `name` tells the kinds apart.
   */
  interface OpenClass<Name extends string> {
    (...args: unknown[]): ZError;
    (...args: unknown[]): ZError<Name>;
    new (...args: unknown[]): ZError;
    // With a type parameter, `extends` passes over it. It allows only one type of instance.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    new <Unused>(...args: unknown[]): ZError<Name>;
    prototype: ZError<Name>;
    [field: string]: any;
  }
}

export = zerr;
