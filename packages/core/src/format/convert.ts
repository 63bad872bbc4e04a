import { listLinks } from '../chain/walk';
import { joinStacks } from '../stack/join';
import { inspect } from '../support/platform/host';
import type { Directive } from './directive';

const MAX_WIDTH = 1_000_000;
const INSPECT_DEPTH = 10;

/** Why the directive can format nothing at all, in extsprintf's words. */
export function refusalOf(directive: Directive): string | undefined {
  const { flags, width, hasPrecision, conversion } = directive;
  if (flags && /[ #']/.test(flags)) return 'uses unsupported flags';
  if (hasPrecision) return 'uses non-zero precision (not supported)';
  if (!'sdfxjr'.includes(conversion)) return 'is not supported';
  if (width > MAX_WIDTH) return `has a width of ${width}, above the limit of ${MAX_WIDTH}`;
  return undefined;
}

/** Unless it is strict, verror prints a missing value by its name, even for `%d` and `%j`. */
export function spellMissing(value: unknown): unknown {
  return value ?? String(value);
}

/** Formats one argument, by a directive that `refusalOf` accepts. */
export function convert({ flags, width, conversion }: Directive, value: unknown): string {
  if (conversion === 's' && typeof value === 'string' && !width) return value;
  if (conversion === 'j') return inspect(value, width || INSPECT_DEPTH);
  if (conversion === 'r') return describeException(value as Error);

  // Any value with a `toString` will do; TypeScript is told of the kind that takes a radix.
  const arg = conversion === 'd' ? Math.floor(value as number) : (value as number);
  const text = conversion === 'x' ? arg.toString(16) : arg.toString();
  if (!flags && !width) return text;

  const missing = width - text.length;
  const padding = missing > 0 ? (flags.includes('0') ? '0' : ' ').repeat(missing) : '';
  // The sign stands outside the padding: `%+5d` gives '+    3'.
  const sign = flags.includes('+') && 'df'.includes(conversion) && arg > 0 ? '+' : '';
  return sign + (flags.includes('-') ? text + padding : padding + text);
}

function describeException(exception: Error): string {
  let thrown: unknown;
  const links = listLinks(exception, (link) => {
    if (!(link instanceof Error)) {
      throw new Error(`invalid type for %r: ${inspect(link, INSPECT_DEPTH)}`);
    }
    if (typeof link.cause === 'function') return link.cause() || null;
    // On /native, the errors of verror and error have `cause` as a property, which may hold any value.
    if (!('jse_shortmsg' in link || '__cause' in link)) return null;
    if (link.cause instanceof Error) return link.cause;
    thrown = link.cause;
    return null;
  });
  const texts = links.map((link) => `EXCEPTION: ${link.constructor.name}: ${link.stack}`);
  if (thrown != null) texts.push(inspect(thrown, INSPECT_DEPTH));
  return joinStacks(texts, '\nCaused by: ', (text) => text);
}
