import { attempt } from '../read/safely';
import { convert, refusalOf } from './convert';
import { findDirective, type Directive } from './directive';

const PERCENT_ENCODED = /^%[\da-f]{2}/i;

/** Gives what `printf` gives for a well-formed format, and leaves any other `%` as it was typed. */
export function lenientPrintf(format: string, args: readonly unknown[]): string {
  const directives = listDirectives(format);
  // The count of arguments tells which doubtful directives were meant as directives.
  let surplus = args.length - directives.filter(takesArgument).length;
  let output = '';
  let cursor = 0;
  let used = 0;
  for (const directive of directives) {
    const { index, text, flags } = directive;
    const looksEncoded = PERCENT_ENCODED.test(text);
    output += format.slice(cursor, index);
    cursor = index + text.length;
    if (text === '%%') {
      output += '%';
    } else if (!takesArgument(directive)) {
      // `%.2f` was meant for an argument, which the next directive must not get. `% f` is prose.
      if (surplus > 0 && !looksEncoded && !flags.includes(' ')) {
        surplus--;
        used++;
      }
      output += text;
    } else if (surplus < 0 && looksEncoded) {
      surplus++;
      output += text;
    } else {
      const position = used++;
      output += position < args.length ? convertOrKeep(directive, args[position]) : text;
    }
  }
  return output + format.slice(cursor);
}

function listDirectives(format: string): Directive[] {
  const directives: Directive[] = [];
  for (let cursor = 0, directive; (directive = findDirective(format, cursor));) {
    const { text, conversion } = directive;
    // printf reads the '%-60%' of '50%-60%' as one escaped percent sign.
    const isProse = conversion === '%' && text !== '%%';
    if (!isProse) directives.push(directive);
    cursor = directive.index + (isProse ? 1 : text.length);
  }
  return directives;
}

function takesArgument(directive: Directive): boolean {
  return refusalOf(directive) === undefined;
}

function convertOrKeep(directive: Directive, value: unknown): string {
  return attempt(() => `${convert(directive, value)}`) ?? directive.text;
}
