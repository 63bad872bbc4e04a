import Legacy = require('./index.js');

/** Makes a class of real errors, whose parent is their `cause`. */
declare function zerr<Name extends string>(
  name: Name,
  template?: string,
): zerr.ZErrorClass<Name extends `${string}Error` ? Name : `${Name}Error`>;

declare namespace zerr {
  type ZError<Name extends string = string> = Legacy.ZError<Name>;
  type ZErrorClass<Name extends string = string> = Legacy.ZErrorClass<Name>;
}

export = zerr;
