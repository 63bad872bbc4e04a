/** An error about the options that a function was given. */
declare function OptionError<Options = null>(
  message: string,
  options?: Options,
): Error & { type: 'OptionError'; option: Options | null };

export = OptionError;
