import * as t from '@babel/types';
import { literalTextOf } from '../syntax';

// The directives that verror can format. Any other `%` makes it throw, or drop text.
const DIRECTIVE = /(%%|%[-+0]*(?:[1-9]\d*)?[hjlLtz]*?[dfjrsx])/;

export interface Format {
  /** The text before, between and after the directives, with `%%` read as `%`. */
  texts: string[];
  directives: string[];
}

/** A printf format in its parts, or nothing if it is malformed. */
export function parseFormat(format: string): Format | undefined {
  const texts = [''];
  const directives: string[] = [];
  for (const [position, part] of format.split(DIRECTIVE).entries()) {
    const isText = position % 2 === 0;
    if (isText && part.includes('%')) return undefined;
    if (isText || part === '%%') {
      texts.push(texts.pop() + (isText ? part : '%'));
    } else {
      directives.push(part);
      texts.push('');
    }
  }
  return { texts, directives };
}

/** Whether these arguments of a verror constructor have a format that makes it throw or drop text. */
export function hasMalformedFormat(args: t.Node[]): boolean {
  const isFirstText = literalTextOf(args[0]) !== undefined;
  const [format, ...values] = args.slice(isFirstText ? 0 : 1);
  const text = literalTextOf(format);
  if (text === undefined) return false;
  const parsed = parseFormat(text);
  return (
    !parsed ||
    (parsed.directives.length > values.length && !values.some((value) => t.isSpreadElement(value)))
  );
}
