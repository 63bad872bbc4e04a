import { remember } from '../support/object/remember';
import { convert, refusalOf, spellMissing } from './convert';
import { findDirective, type Directive } from './directive';

/** A directive, with the text before it. */
interface Step {
  literal: string;
  directive: Directive;
  takesArgument: boolean;
  /** Such as the '%20d' of 'abc%20def'. */
  looksEncoded: boolean;
  /** `%.2f` can't be formatted, but was meant for an argument, which the next directive must not get. `% f` is prose. */
  skipsArgument: boolean;
}

const compiled = /* @__PURE__ */ remember(compile);

/** Gives what `printf` gives for a well-formed format, and leaves any other `%` as it was typed. */
export function lenientPrintf(
  format: string,
  args: readonly unknown[],
  first = 0,
  isStrict = true,
): string {
  if (!format.includes('%')) return format;
  const { steps, tail, wanted } = compiled(format);
  // The count of arguments tells which doubtful directives were meant as directives.
  let surplus = args.length - first - wanted;
  let output = '';
  let next = first;
  for (const { literal, directive, takesArgument, looksEncoded, skipsArgument } of steps) {
    let { text } = directive;
    if (text === '%%') {
      text = '%';
    } else if (!takesArgument) {
      if (surplus > 0 && skipsArgument) {
        surplus--;
        next++;
      }
    } else if (surplus < 0 && looksEncoded) {
      surplus++;
    } else if (next < args.length) {
      const value = args[next++];
      text = convertOrKeep(directive, isStrict ? value : spellMissing(value));
    }
    output += literal + text;
  }
  return output + tail;
}

/** The most arguments that `lenientPrintf` uses up for this format. */
export function countArguments(format: string): number {
  return compiled(format).steps.filter((step) => step.takesArgument || step.skipsArgument).length;
}

function compile(format: string): { steps: Step[]; tail: string; wanted: number } {
  const steps: Step[] = [];
  let literalStart = 0;
  for (let cursor = 0, directive; (directive = findDirective(format, cursor));) {
    const { index, text, conversion } = directive;
    // printf reads the '%-60%' of '50%-60%' as one escaped percent sign.
    const isProse = conversion === '%' && text !== '%%';
    cursor = index + (isProse ? 1 : text.length);
    if (isProse) continue;
    const takesArgument = refusalOf(directive) === undefined;
    const looksEncoded = /^%[\da-f]{2}/i.test(text);
    steps.push({
      literal: format.slice(literalStart, index),
      directive,
      takesArgument,
      looksEncoded,
      skipsArgument:
        !takesArgument && text !== '%%' && !looksEncoded && !directive.flags.includes(' '),
    });
    literalStart = cursor;
  }
  const wanted = steps.filter(({ takesArgument }) => takesArgument).length;
  return { steps, tail: format.slice(literalStart), wanted };
}

function convertOrKeep(directive: Directive, value: unknown): string {
  try {
    return `${convert(directive, value)}`;
  } catch {
    return directive.text;
  }
}
