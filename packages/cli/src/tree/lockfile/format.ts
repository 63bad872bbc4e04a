import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type { Document } from '../../project/documents';

/** How one manager writes its lockfile. One in another format may well parse, and would then look empty. */
export interface Format {
  parse(text: string): unknown;
  /** The lockfile's own word on its format. Yarn 1 and the first npms give none. */
  versionOf(document: Document): unknown;
  /** The major versions that we can read. */
  known: number[];
  /** How to get a lockfile in one of them. */
  wayOut?: string;
}

/** JSON in which comments and trailing commas are allowed. */
export function parseLooseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const document: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw new Error(`${printParseErrorCode(errors[0].error)} at ${errors[0].offset}`);
  return document;
}
