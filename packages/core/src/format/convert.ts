import { listLinks } from '../chain/walk';
import { inspect } from '../platform/host';
import { joinStacks } from '../stack/join';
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

/** Formats one argument, by a directive that `refusalOf` accepts. */
export function convert({ flags, width, conversion }: Directive, value: unknown): string {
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
  const links = listLinks(exception, (link) => {
    if (!(link instanceof Error)) {
      throw new Error(`invalid type for %r: ${inspect(link, INSPECT_DEPTH)}`);
    }
    return (typeof link.cause === 'function' && link.cause()) || null;
  });
  const describe = (link: Error): string => `EXCEPTION: ${link.constructor.name}: ${link.stack}`;
  return joinStacks(links, '\nCaused by: ', describe);
}
