// Functions, not classes: they are called without `new`, and old-style subclasses call them on a
// `this` of their own and ignore the result. Each captures the stack itself, which is cheaper the
// fewer frames there are to skip.
import { stackCapturer } from '@causeway/core/internal';
import { multiErrorMessage } from './arguments';
import { check, checkType } from './checks';
import { initialise } from './initialise';
import type { MultiErrorState, VErrorState } from './state';

export function VError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, VError);
  stackCapturer()(error, initialise(error, args, {}));
  return error;
}

export function SError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, SError);
  stackCapturer()(error, initialise(error, args, { strict: true }));
  return error;
}

export function WError(this: unknown, ...args: unknown[]): VErrorState {
  const error = instanceFor(this, WError);
  stackCapturer()(error, initialise(error, args, { skipCauseMessage: true }));
  return error;
}

/** Alone among the four, it needs `new`. */
export function MultiError(this: MultiErrorState, errors: Error[]): void {
  checkType(Array.isArray(errors), errors, 'list of errors', 'array', 'Array.isArray');
  check(errors.length > 0, 'must be at least one error');
  this.ase_errors = errors;
  VError.call(this, { cause: errors[0] }, multiErrorMessage(errors));
}

function instanceFor(self: unknown, constructor: typeof VError): VErrorState {
  return self instanceof constructor ? (self as VErrorState) : Object.create(constructor.prototype);
}
