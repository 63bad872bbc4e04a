import {
  assignAll,
  attempt,
  isCause,
  lenientPrintf,
  messageOf,
  setCause,
  textOf,
  trySet,
} from '@causeway/core/internal';
import { optionsFrom, spellMissing } from '../arguments';
import type { Options, Variant, VErrorState } from '../state';

/**
 * Fills in `error` with the default entry's fields, so that loggers and verror's own helpers find
 * what they found before, but with a standard `cause`. No argument is refused.
 */
export function initialise(error: VErrorState, args: unknown[], variant: Variant): Options {
  const given = lenientOptionsFrom(args);
  const options = given ?? {};
  const { name, cause, info } = options;
  let message = formatMessage(args.slice(given ? 1 : 0), Boolean(options.strict || variant.strict));

  if (name) trySet(error, 'name', textOf(name));
  error.jse_shortmsg = message;
  setCause(error, cause);
  if (cause && !options.skipCauseMessage && !variant.skipCauseMessage) {
    message += ': ' + messageOf(cause);
  }
  error.jse_info = assignAll({}, info);
  trySet(error, 'message', message);
  return options;
}

// What is neither text nor options is a value that was caught, or the lack of one.
function lenientOptionsFrom([first]: unknown[]): Options | undefined {
  if (typeof first === 'string') return undefined;
  return attempt(() => optionsFrom(first)) ?? (isCause(first) ? { cause: first } : {});
}

function formatMessage(args: unknown[], strict: boolean): string {
  if (args.length === 0) return '';
  const [format, ...values] = strict ? args : args.map(spellMissing);
  return typeof format === 'string' ? lenientPrintf(format, values) : messageOf(format);
}
