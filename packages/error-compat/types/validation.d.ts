/** An error for a list of failed checks, with the message of the first. */
declare function ValidationError<Failure extends { message: string }>(
  errors: Failure[],
): Error & { type: 'ValidationError'; errors: Failure[] };

export = ValidationError;
