import {
  assignAll,
  isError,
  printf,
  spellMissing,
  trySet,
  trySetAll,
} from '@causeway/core/internal';
import { NO_OPTIONS, optionsFrom } from './arguments';
import { check, checkIsFormat, checkIsString } from './checks';
import type { Variant, VErrorState } from './state';

const FIRST_ARGUMENT =
  'first argument to VError, SError, or WError constructor must be a string, object, or Error';

/** Fills in all of `error` but its stack, and returns the function that the stack starts above. */
export function initialise(error: VErrorState, args: unknown[], variant: Variant): unknown {
  const first = args[0];
  const startsWithCause = typeof first !== 'string' && isError(first);
  const startsWithOptions = !startsWithCause && typeof first === 'object';
  const formatAt = startsWithCause || startsWithOptions ? 1 : 0;
  if (formatAt === 0 && args.length > 0) checkIsString(first, FIRST_ARGUMENT);

  const options = startsWithOptions ? optionsFrom(first) : NO_OPTIONS;
  const cause = (startsWithCause ? first : options.cause) as Error | undefined;
  const short = formatMessage(args, formatAt, Boolean(options.strict) || variant.strict);

  if (options.name) {
    checkIsString(options.name, 'error\'s "name" must be a string');
    // Subclasses with a getter-only `name` rely on the write being ignored.
    trySet(error, 'name', options.name);
  }
  if (cause && !startsWithCause) check(isError(cause), 'cause is not an Error');
  const quotesCause = cause && !options.skipCauseMessage && !variant.skipCauseMessage;
  const message = quotesCause ? short + ': ' + cause.message : short;
  store(error, short, cause, options.info ? assignAll({}, options.info) : {}, message);
  return options.constructorOpt || error.constructor;
}

function formatMessage(args: unknown[], formatAt: number, isStrict: boolean): string {
  if (formatAt >= args.length) return '';
  const format = isStrict ? args[formatAt] : spellMissing(args[formatAt]);
  checkIsFormat(format);
  return printf(format, args, formatAt + 1, isStrict);
}

function store(
  error: VErrorState,
  short: string,
  cause: Error | undefined,
  info: object,
  message: string,
): void {
  try {
    error.jse_shortmsg = short;
    if (cause) error.jse_cause = cause;
    error.jse_info = info;
    error.message = message;
  } catch {
    // One of them is read-only. verror is not in strict mode, so it ignores that, but our ES module is.
    trySetAll(error, {
      jse_shortmsg: short,
      ...(cause && { jse_cause: cause }),
      jse_info: info,
      message,
    });
  }
}
