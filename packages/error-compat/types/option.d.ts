import type { Info } from './template.js';

type Refusal<Options> = Error & { type: 'OptionError'; option: Options } & Info;

/** An error about the options that a function was given. */
declare const OptionError: {
  <Options = null>(message: unknown, options?: Options): Refusal<Options>;
  new <Options = null>(message: unknown, options?: Options): Refusal<Options>;
};

export = OptionError;
