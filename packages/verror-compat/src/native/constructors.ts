import { infoOf } from '@causeway/core';
import {
  attempt,
  defineField,
  defineHidden,
  headerOf,
  isError,
  messageOf,
  nativeClass,
  read,
  setCause,
  trySet,
  trySetAll,
  walkUntilOverride,
  type Fields,
  type NativeClass,
} from '@causeway/core/internal';
import { multiErrorMessage, PLAIN, STRICT, WRAPPING } from '../arguments';
import Legacy from '../index';
import type { Variant, VErrorState } from '../state';
import { headlines } from '../to-string';
import { readArguments, type Arguments } from './arguments';

type Instance = VErrorState & Fields;

/** The default entry's fields, so that loggers and verror's own helpers find what they found before. */
function fill(error: Instance, parts: Arguments): void {
  const { name, short, info, assignedMessage: message } = parts;
  if (name !== undefined) trySet(error, 'name', name);
  try {
    error.jse_shortmsg = short;
    error.jse_info = info;
    error.message = message;
  } catch {
    // A subclass has a getter for one of them, which verror leaves alone.
    trySetAll(error, { jse_shortmsg: short, jse_info: info, message });
  }
}

function readerFor(variant: Variant): (args: unknown[]) => Arguments {
  return (args) => {
    const parts = readArguments(args, variant);
    // `constructorOpt: VError` means "start at my call", also for a WError, whose stack has no VError in it.
    if (parts.above === VError || parts.above === Legacy) parts.above = undefined;
    return parts;
  };
}

export const VError: NativeClass<Instance, unknown[]> = nativeClass({
  name: 'VError',
  parent: Legacy,
  legacyClass: Legacy,
  read: readerFor(PLAIN),
  fill,
  members: {
    // Hides the inherited method from an error that has no cause.
    cause: undefined,
    get jse_cause() {
      return this.cause;
    },
    set jse_cause(cause: unknown) {
      setCause(this, cause);
    },
    // These two give way to an assignment, as subclasses with a field of that name expect.
    get info() {
      return infoOf(this);
    },
    set info(value: unknown) {
      defineField(this, 'info', value);
    },
    get shortMessage() {
      return this.jse_shortmsg;
    },
    set shortMessage(value: unknown) {
      defineField(this, 'shortMessage', value);
    },
  },
});

export const SError = nativeClass({
  name: 'SError',
  parent: VError,
  legacyClass: Legacy.SError,
  read: readerFor(STRICT),
  fill,
});

export const WError = nativeClass({
  name: 'WError',
  parent: VError,
  legacyClass: Legacy.WError,
  read: readerFor(WRAPPING),
  fill,
  members: { name: 'WError', toString: withCauses },
});

export const MultiError = nativeClass({
  name: 'MultiError',
  parent: VError,
  legacyClass: Legacy.MultiError,
  read([errors]: [unknown]) {
    if (!Array.isArray(errors) || errors.length === 0) {
      throw new TypeError('MultiError needs an array of at least one error');
    }
    return { ...readArguments([{ cause: errors[0] }, multiErrorMessage(errors)], PLAIN), errors };
  },
  fill(error: Instance, parts) {
    defineHidden(error, 'errors', parts.errors);
    fill(error, parts);
  },
  members: {
    name: 'MultiError',
    get ase_errors() {
      return this.errors;
    },
    set ase_errors(errors: unknown) {
      defineHidden(this, 'errors', errors);
    },
  },
});

const legacyWithCauses = Legacy.WError.prototype.toString;

function withCauses(this: Error): string {
  const run = walkUntilOverride(
    this,
    (link) => {
      const cause = read(link, 'jse_cause') as Error | undefined;
      return cause != null && messageOf(cause) ? cause : undefined;
    },
    (link) => [withCauses, legacyWithCauses].includes(read(link, 'toString') as () => string),
  );
  return headlines(
    run,
    (cause) =>
      attempt(() => (isError(cause) ? `${cause.toString()}` : undefined)) ?? headerOf(cause),
  );
}
