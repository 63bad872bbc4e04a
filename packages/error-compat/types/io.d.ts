/** Wraps `cause` as an error with status 500, and `prefix` before its message. */
declare function IOError(
  cause: Error,
  prefix: string,
): Error & { readonly type: 'error.IOError'; statusCode: number; readonly cause: Error };

export = IOError;
