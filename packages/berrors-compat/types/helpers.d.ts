// Code for berrors assigns any Error to the result, and code for this package reads the subclass's
// fields from it. No other type allows both.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Subclass = any;

/**
 * The first link of the chain, `err` included, that is an instance of `reference`.
 *
 * @example
 * findCauseByReference(err, TypeError); // TypeError | undefined
 */
export function findCauseByReference<Found = Error>(
  err?: unknown,
  reference?: abstract new (...args: never) => Found,
): Error extends Found ? Found | undefined : Subclass;

/** The direct cause, from a `cause` property or method, if it is an Error. */
export function getErrorCause(err?: unknown): Error | undefined;

/** The stacks of the whole chain. */
export function fullStack(err: unknown): string;

/** The messages of the whole chain. */
export function fullMessage(err: unknown): string;

export {};
