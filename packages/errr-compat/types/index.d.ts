/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */
import Base = require('./lib/base.js');

/**
 * Builds errors with values, debug parameters and the stacks of earlier errors.
 *
 * @example
 * const err = Errr.newError('No user %s', [id]).set('status', 404).appendTo(cause).get();
 * err.status; // number
 */
declare class Errr {
  /** `templateParams`, one value or an array, fill in `message` as `util.format` would. */
  static newError(message?: unknown, templateParams?: unknown, ...ignored: unknown[]): Base;
  /** Builds on `err` itself, not on a copy. */
  static fromError<Given extends Error>(err: Given): Base<object, Given>;
  static fromError(err: unknown): Base;
  static [field: string]: any;
}

declare namespace Errr {
  type Builder<Values = object> = Base<Values>;
  type Built<Values = object> = Base.Built<Values>;
}

export = Errr;
