import { fromNode } from './node';

export interface AssertionDetails {
  message: string;
  actual: unknown;
  expected: unknown;
  operator: string;
  /** True where the original gives no message, and Node makes one up. */
  generatedMessage?: boolean;
}

const STAND_IN = { name: 'AssertionError', code: 'ERR_ASSERTION' };

/** Node's own AssertionError, or else an Error with the same name, code and fields. */
export function assertionError(details: AssertionDetails): Error {
  const AssertionError = fromNode('assert', 'AssertionError');
  const error = AssertionError
    ? new AssertionError({ ...details, stackStartFn: assertionError })
    : Object.assign(new Error(details.message), STAND_IN, details);
  return Object.assign(error, { generatedMessage: Boolean(details.generatedMessage) });
}

/** What Node says of a failed assertion that has no message: it quotes the source of the call. */
export function quoteSource(source: string): string {
  return `The expression evaluated to a falsy value:\n\n  ${source}\n`;
}
