// What a project can ask of verror's local module.

export const CLASSES = ['VError', 'SError', 'WError', 'MultiError'];
export const TYPES = ['Info', 'Options'];

/** The parts that declare no name, and that the template marks with `#part`. */
export const EXTRAS = [
  // `String(err)`, for a subclass.
  'toString',
  // `err.jse_cause`, for verror and the code that was written for it.
  'causeAlias',
  // `VError.call(this, ...)`, for `util.inherits` subclasses.
  'oldStyle',
  // Helpers that `{ ...VError }` copies.
  'listedStatics',
  // `err.info` and `err.shortMessage`, for code that was written for /native.
  'nativeFields',
] as const;

export type Extra = (typeof EXTRAS)[number];

/** What a later run can add. */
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

/** What the constructor can do. To add one changes a line of the module, which is for its owner to do. */
export interface Abilities {
  /** verror's flags, widths and other directives, and not just `%s`, `%d`, `%j` and `%%`. */
  fullFormat: boolean;
  /** `%j` prints with `util.inspect`, as verror's did. Without it, the full formatter prints JSON. */
  inspect: boolean;
  percentR: boolean;
  strict: boolean;
  constructorOpt: boolean;
  /** It doesn't throw where a subclass has made `name` read-only. */
  readOnlyName: boolean;
}
