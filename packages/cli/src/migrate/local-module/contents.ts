// What a project can ask of a local module, beyond the constructor that each one has.

export const CLASSES = ['VError', 'SError', 'WError', 'MultiError'];
export const TYPES = ['Info', 'Options'];

/**
 * The parts that declare no name. Each is known by some code that only it has, in the template and
 * in a project's module alike.
 */
export const EXTRAS = {
  /** `err.jse_cause`, for verror and the code that was written for it. */
  causeAlias: /['"]jse_cause['"]/,
  /** `VError.call(this, ...)`, for `util.inherits` subclasses. */
  oldStyle: /\bapply\b/,
  /** Helpers that `{ ...VError }` copies. */
  listedStatics: /\bgetOwnPropertyNames\b/,
  /** `err.info` and `err.shortMessage`, for code that was written for /native. */
  nativeFields: /\bshortMessage\b/,
};

export type Extra = keyof typeof EXTRAS;

export interface Contents {
  /** Classes, types, helpers and 'default'. */
  exports: string[];
  /** The helpers and classes that are read from the main class, as in `VError.info`. */
  statics: string[];
  /** The types that are read from it, as in `VError.Options`. */
  types: string[];
  /** The classes whose `instanceof` must also accept other classes of the same name. */
  tested: string[];
  extras: Extra[];
}
