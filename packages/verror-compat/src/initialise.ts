import { assignAll, isError, printf, trySet } from '@causeway/core/internal';
import { optionsFrom, spellMissing } from './arguments';
import { check, checkIsFormat, checkIsString } from './checks';
import type { Variant, VErrorState } from './state';

const FIRST_ARGUMENT =
  'first argument to VError, SError, or WError constructor must be a string, object, or Error';

/** Fills in all of `error` but its stack, and returns the function that the stack starts above. */
export function initialise(error: VErrorState, args: unknown[], variant: Variant): unknown {
  const given = optionsFrom(args[0]);
  if (given) args.shift();
  else if (args.length > 0) checkIsString(args[0], FIRST_ARGUMENT);
  const { name, cause, info, strict, skipCauseMessage, constructorOpt } = given || {};
  const values = strict || variant.strict ? args : args.map(spellMissing);
  const format = values.length > 0 ? values.shift() : '';
  checkIsFormat(format);
  let message = printf(format, values);

  if (name) {
    checkIsString(name, 'error\'s "name" must be a string');
    // Subclasses with a getter-only `name` rely on the write being ignored.
    trySet(error, 'name', name);
  }
  trySet(error, 'jse_shortmsg', message);
  if (cause) {
    check(isError(cause), 'cause is not an Error');
    trySet(error, 'jse_cause', cause);
    if (!skipCauseMessage && !variant.skipCauseMessage) message += ': ' + (cause as Error).message;
  }
  trySet(error, 'jse_info', {});
  if (info) assignAll(Object(error.jse_info), info);
  trySet(error, 'message', message);
  return constructorOpt || error.constructor;
}
