import {
  assignAll,
  attempt,
  countArguments,
  isError,
  isObject,
  lenientPrintf,
  messageOf,
  read,
  spellMissing,
  textOf,
  type Parts,
} from '@causeway/core/internal';
import { NO_OPTIONS, optionsFrom } from '../arguments';
import type { Options, Variant } from '../state';

export interface Arguments extends Parts {
  name: string | undefined;
  short: string;
  assignedMessage: string;
  info: object;
}

/** Reads the arguments as the default entry does, but refuses none. */
export function readArguments(args: unknown[], variant: Variant): Arguments {
  const first = args[0];
  const formatAt = typeof first === 'string' ? 0 : 1;
  // What is neither text nor options is a value that was caught, or the lack of one.
  const given = formatAt === 0 ? NO_OPTIONS : optionsAmong(first);
  const options = given ?? NO_OPTIONS;
  const cause = given ? given.cause : first;

  const short = formatMessage(args, formatAt, Boolean(options.strict) || variant.strict);
  const quotesCause = cause && !options.skipCauseMessage && !variant.skipCauseMessage;
  return {
    cause: cause ?? trailingCause(args, formatAt),
    above: options.constructorOpt,
    name: options.name ? textOf(options.name) : undefined,
    short,
    assignedMessage: quotesCause ? `${short}: ${messageOf(cause)}` : short,
    info: options.info ? infoFrom(options.info) : {},
  };
}

/** The cause of `new VError('wrap', { cause })`. As with `new Error`, the message does not quote it. */
function trailingCause(args: unknown[], formatAt: number): unknown {
  const [format, last] = [args[formatAt], args[args.length - 1]];
  if (typeof format !== 'string' || !isObject(last)) return undefined;
  const isLeftOver = args.length - formatAt - 1 > countArguments(format);
  // The `cause` of an error is that error's own, and no option.
  return isLeftOver && !attempt(() => isError(last)) ? read(last, 'cause') : undefined;
}

function optionsAmong(first: unknown): Options | undefined {
  try {
    return typeof first === 'object' && !isError(first) ? optionsFrom(first) : undefined;
  } catch {
    return undefined;
  }
}

function infoFrom(given: unknown): object {
  const info = {};
  attempt(() => assignAll(info, given));
  return info;
}

function formatMessage(args: unknown[], formatAt: number, isStrict: boolean): string {
  if (formatAt >= args.length) return '';
  const format = isStrict ? args[formatAt] : spellMissing(args[formatAt]);
  return typeof format === 'string'
    ? lenientPrintf(format, args, formatAt + 1, isStrict)
    : messageOf(format);
}
