import type { Info } from './template.js';

type Wrapped = Error & { type: 'error.IOError'; statusCode: number; cause: Error & Info } & Info;

/** Wraps `cause` as an error with status 500, and `prefix` before its message. */
declare const IOError: {
  (cause: unknown, prefix?: unknown): Wrapped;
  new (cause: unknown, prefix?: unknown): Wrapped;
};

export = IOError;
