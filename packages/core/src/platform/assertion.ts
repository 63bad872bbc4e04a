export interface AssertionDetails {
  message: string;
  actual: unknown;
  expected: unknown;
  operator: string;
  /** True where the original gives no message, and Node makes one up. */
  generatedMessage?: boolean;
}

/** What Node says of a failed assertion that has no message: it quotes the source of the call. */
export function quoteSource(source: string): string {
  return `The expression evaluated to a falsy value:\n\n  ${source}\n`;
}
