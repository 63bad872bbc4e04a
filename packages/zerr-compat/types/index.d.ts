/**
 * Makes an error class. Each `%` of the template takes one argument.
 *
 * @example
 * const NotFound = zerr('NotFound', 'No % named %');
 * throw NotFound(err, 'user', 'bob'); // NotFoundError: No user named bob
 */
declare function zerr<Name extends string>(
  name: Name,
  template?: string,
): zerr.ZErrorClass<Name extends `${string}Error` ? Name : `${Name}Error`>;

declare namespace zerr {
  interface ZError<Name extends string = string> extends Error {
    name: Name;
  }

  /** A first argument that is an Error is the parent, whose stack is joined to the new one. */
  interface ZErrorClass<Name extends string = string> {
    new (...args: unknown[]): ZError<Name>;
    (...args: unknown[]): ZError<Name>;
    prototype: ZError<Name>;
  }
}

export = zerr;
