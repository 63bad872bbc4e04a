/** One `%` conversion of a printf format. `index` is where its `%` stands. */
export type Directive = { index: number } & [
  text: string,
  flags: string,
  width: string | undefined,
  precision: string | undefined,
  conversion: string,
];

const DIRECTIVE = /%([-+ #0']*)([1-9]\d*)?(\.[1-9]\d*)?[hjlLtz]*?([%ac-gijoprsuxACE-GSX])/g;

/** The first directive at or after `from`. A `%` that starts none is passed over. */
export function findDirective(format: string, from: number): Directive | null {
  DIRECTIVE.lastIndex = from;
  return DIRECTIVE.exec(format) as Directive | null;
}
