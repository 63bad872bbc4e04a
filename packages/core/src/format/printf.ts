import { convert, refusalOf } from './convert';
import { findDirective, type Directive } from './directive';

/**
 * The printf dialect of extsprintf, errors and quirks included, in linear time.
 *
 * A stray `%` drops the text up to it. The cursor still moves only by the length of what was
 * printed, so it falls short of the directive, which may then be read again:
 * `printf('50%! of %s', ['x', 'y'])` gives '! of x y'.
 */
export function printf(format: string, args: readonly unknown[]): string {
  let output = '';
  let cursor = 0;
  let used = 0;
  for (let directive; (directive = findDirective(format, cursor));) {
    const { index, text, conversion } = directive;
    const hasStray = format.indexOf('%', cursor) < index;
    const afterStray = hasStray ? format.lastIndexOf('%', index - 1) + 1 : 0;
    while (cursor <= index) {
      const literal = format.slice(Math.max(cursor, afterStray), index);
      const column = cursor + literal.length + 1;
      cursor += literal.length + text.length;
      const problem = conversion !== '%' && problemWith(directive, args, used);
      if (problem) {
        throw new Error(
          `format string "${format}": conversion specifier "${text}" at character ${column} ${problem}`,
        );
      }
      output += literal + (conversion === '%' ? '%' : convert(directive, args[used++]));
    }
  }
  return output + format.slice(cursor);
}

function problemWith(directive: Directive, args: readonly unknown[], at: number): string | false {
  if (at >= args.length) return 'has no matching argument (too few arguments passed)';
  // Arguments are counted from one, with the format as the first.
  return (
    refusalOf(directive) ||
    (directive.conversion === 's' &&
      args[at] == null &&
      `attempted to print undefined or null as a string (argument ${at + 2} to sprintf)`)
  );
}
