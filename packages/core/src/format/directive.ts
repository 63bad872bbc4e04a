/** One `%` conversion of a printf format, such as `%-5s`. */
export interface Directive {
  text: string;
  /** Where its `%` stands in the format. */
  index: number;
  flags: string;
  /** 0 if none is given. */
  width: number;
  hasPrecision: boolean;
  conversion: string;
}

const FLAGS = "([-+ #0']*)";
const WIDTH = '([1-9]\\d*)?';
const PRECISION = '(\\.[1-9]\\d*)?';
// C's length modifiers, which are ignored. The last `j` is a conversion, if nothing else is.
const LENGTH = '[hjlLtz]*?';
// All of C's, then extsprintf's own. Most are recognised only to be refused.
const CONVERSION = '([diuoxXfFeEgGaAcCsSp%jr])';

const DIRECTIVE = new RegExp(`%${FLAGS}${WIDTH}${PRECISION}${LENGTH}${CONVERSION}`, 'g');

/** The first directive at or after `from`. A `%` that starts none is passed over. */
export function findDirective(format: string, from: number): Directive | undefined {
  DIRECTIVE.lastIndex = from;
  const match = DIRECTIVE.exec(format);
  if (!match) return undefined;
  const [text, flags = '', width = 0, precision, conversion = ''] = match;
  const hasPrecision = precision !== undefined;
  return { text, index: match.index, flags, width: Number(width), hasPrecision, conversion };
}
