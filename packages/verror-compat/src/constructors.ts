// Functions, not classes: they are called without `new`, and old-style subclasses call them on a
// `this` of their own and ignore the result. Each captures the stack itself, which is cheaper the
// fewer frames there are to skip.
import { stackCapturer, trySet } from '@causeway/core/internal';
import { multiErrorMessage, PLAIN, STRICT, WRAPPING } from './arguments';
import { check, checkType } from './checks';
import { initialise } from './initialise';
import type { MultiErrorState, VErrorState } from './state';

export function VError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, VError);
  stackCapturer()(error, initialise(error, args, PLAIN));
  return error;
}

export function SError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, SError);
  stackCapturer()(error, inPlaceOfVError(initialise(error, args, STRICT), SError));
  return error;
}

export function WError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, WError);
  stackCapturer()(error, inPlaceOfVError(initialise(error, args, WRAPPING), WError));
  return error;
}

/** Alone among the four, it returns nothing without `new`. */
export function MultiError(this: MultiErrorState | undefined, errors: Error[]): void {
  checkType(Array.isArray(errors), errors, 'list of errors', 'array', 'Array.isArray');
  check(errors.length > 0, 'must be at least one error');
  if (this) trySet(this, 'ase_errors', errors);
  VError.call(this, { cause: errors[0] }, multiErrorMessage(errors));
}

function instanceFor(self: unknown, constructor: typeof VError): VErrorState {
  return self instanceof constructor ? (self as VErrorState) : Object.create(constructor.prototype);
}

// Programs pass `constructorOpt: VError` to an SError or a WError, which works since verror's call VError.
// Ours don't, so the engine would not find that frame, and would leave the stack empty.
function inPlaceOfVError(above: unknown, constructor: typeof VError): unknown {
  return above === VError ? constructor : above;
}
