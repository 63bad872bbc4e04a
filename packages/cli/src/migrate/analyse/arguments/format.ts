import * as t from '@babel/types';
import { literalTextOf } from '../syntax';

// The directives that verror can format. Any other `%` makes it throw, or drop text.
const DIRECTIVE = /(%%|%[-+0]*(?:[1-9]\d*)?[hjlLtz]*?[dfjrsx])/;

export const MEND_FORMAT = 'Write `%%` for a percent sign, and give each directive an argument.';

export type Piece = string | { directive: string };

/** The texts and directives of a printf format, or nothing if it is malformed. */
export function parseFormat(format: string): Piece[] | undefined {
  const pieces = format.split(DIRECTIVE);
  if (pieces.some((piece, at) => at % 2 === 0 && piece.includes('%'))) return undefined;
  return pieces.map((piece, at) => (piece === '%%' ? '%' : at % 2 ? { directive: piece } : piece));
}

/** Whether these arguments of a verror constructor have a format that makes it throw or drop text. */
export function hasMalformedFormat(args: t.Node[]): boolean {
  const [format, ...values] = args.slice(literalTextOf(args[0]) === undefined ? 1 : 0);
  const pieces = parseFormat(literalTextOf(format) ?? '');
  const directives = pieces?.filter((piece) => typeof piece !== 'string');
  const isSpread = values.some((value) => t.isSpreadElement(value));
  return !directives || (directives.length > values.length && !isSpread);
}
