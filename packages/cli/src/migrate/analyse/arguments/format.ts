import * as t from '@babel/types';
import { findDirective, refusalOf, type Directive } from '@causeway/core/internal';
import { literalTextOf } from '../syntax';

export const MEND_FORMAT = 'Write `%%` for a percent sign, and give each directive an argument.';

export type Piece = string | { directive: Directive };

/** The texts and directives of a printf format, or nothing if a `%` makes verror throw or drop text. */
export function parseFormat(format: string): Piece[] | undefined {
  const pieces: Piece[] = [];
  let cursor = 0;
  while (format.includes('%', cursor)) {
    const percent = format.indexOf('%', cursor);
    const directive = findDirective(format, percent);
    if (directive?.index !== percent) return undefined;
    const isEscape = directive.text === '%%';
    if (!isEscape && refusalOf(directive)) return undefined;
    pieces.push(format.slice(cursor, percent), isEscape ? '%' : { directive });
    cursor = percent + directive.text.length;
  }
  return [...pieces, format.slice(cursor)];
}

/** Whether these arguments of a verror constructor have a format that makes it throw or drop text. */
export function hasMalformedFormat(args: t.Node[]): boolean {
  const [format, ...values] = args.slice(literalTextOf(args[0]) === undefined ? 1 : 0);
  const pieces = parseFormat(literalTextOf(format) ?? '');
  const directives = pieces?.filter((piece) => typeof piece !== 'string');
  const isSpread = values.some((value) => t.isSpreadElement(value));
  return !directives || (directives.length > values.length && !isSpread);
}
