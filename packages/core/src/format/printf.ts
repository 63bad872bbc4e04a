import { remember } from '../support/object/remember';
import { convert, refusalOf, spellMissing } from './convert';
import { findDirective, type Directive } from './directive';

/** A directive, with the text before it. */
interface Step {
  literal: string;
  directive: Directive;
  /** Where extsprintf says that the directive stands. */
  column: number;
  refusal: string | undefined;
}

const compiled = /* @__PURE__ */ remember(compile);

/**
 * The printf dialect of extsprintf, errors and quirks included, in linear time.
 *
 * @param first The index of the first argument to print.
 * @param isStrict Otherwise `null` and `undefined` print as their names.
 */
export function printf(
  format: string,
  args: readonly unknown[],
  first = 0,
  isStrict = true,
): string {
  if (!format.includes('%')) return format;
  const { steps, tail } = compiled(format);
  let output = '';
  let next = first;
  for (const { literal, directive, column, refusal } of steps) {
    if (directive.conversion === '%') {
      output += literal + '%';
      continue;
    }
    const value = isStrict ? args[next] : spellMissing(args[next]);
    let problem =
      next >= args.length ? 'has no matching argument (too few arguments passed)' : refusal;
    if (value == null && directive.conversion === 's') {
      // Arguments are counted from one, with the format as the first.
      problem ??= `attempted to print undefined or null as a string (argument ${next - first + 2} to sprintf)`;
    }
    if (problem) {
      throw new Error(
        `format string "${format}": conversion specifier "${directive.text}" at character ${column} ${problem}`,
      );
    }
    output += literal + convert(directive, value);
    next++;
  }
  return output + tail;
}

/**
 * This keeps a bug of extsprintf's. A stray `%` drops the text up to it. The cursor then moves only by
 * the length of what was printed, so it falls short of the directive, which may be read again:
 * `printf('50%! of %s', ['x', 'y'])` gives '! of x y'.
 */
function compile(format: string): { steps: Step[]; tail: string } {
  const steps: Step[] = [];
  let cursor = 0;
  for (let directive; (directive = findDirective(format, cursor));) {
    const { index, text } = directive;
    const refusal = refusalOf(directive);
    const hasStray = format.indexOf('%', cursor) < index;
    const afterStray = hasStray ? format.lastIndexOf('%', index - 1) + 1 : 0;
    while (cursor <= index) {
      const literal = format.slice(Math.max(cursor, afterStray), index);
      steps.push({ literal, directive, column: cursor + literal.length + 1, refusal });
      cursor += literal.length + text.length;
    }
  }
  return { steps, tail: format.slice(cursor) };
}
