import type { Info } from './template.js';

type Invalid<Failure> = Error & { type: 'ValidationError'; errors: Failure[] } & Info;

/** An error for a list of failed checks, with the message of the first. */
declare const ValidationError: {
  <Failure>(errors: readonly Failure[] | null | undefined): Invalid<Failure>;
  new <Failure>(errors: readonly Failure[] | null | undefined): Invalid<Failure>;
};

export = ValidationError;
