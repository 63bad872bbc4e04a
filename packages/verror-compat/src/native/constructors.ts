import { infoOf } from '@causeway/core';
import {
  acceptInstancesOf,
  defineHidden,
  errorFor,
  inherit,
  keepName,
  setCause,
  stackCapturer,
  type Fields,
} from '@causeway/core/internal';
import { multiErrorMessage } from '../arguments';
import type { Variant, VErrorState } from '../state';
import { initialise } from './initialise';
import Legacy from '../index';

type Constructor = (this: unknown, ...args: unknown[]) => VErrorState;
type Adapter = (error: VErrorState, args: unknown[]) => unknown[];

// Not enumerable, and shared by all four prototypes, each of which extends its legacy twin's.
const NATIVE_PROPERTIES: PropertyDescriptorMap & ThisType<VErrorState & Fields> = {
  // Hides the inherited method from an error that has no cause.
  cause: { value: undefined, writable: true },
  jse_cause: {
    get() {
      return this.cause;
    },
    set(cause: unknown) {
      setCause(this, cause);
    },
  },
  info: derived('info', infoOf),
  shortMessage: derived('shortMessage', (error) => error.jse_shortmsg),
};

/** A getter that gives way to an assignment, as subclasses with a field of that name expect. */
function derived(key: string, compute: (error: VErrorState) => unknown): PropertyDescriptor {
  return {
    get(this: VErrorState) {
      return compute(this);
    },
    set(this: VErrorState, value: unknown) {
      const field = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(this, key, field);
    },
  };
}

function nativeTwin(
  legacy: { name: string; prototype: object },
  variant: Variant,
  adapt?: Adapter,
): Constructor {
  function NativeError(this: unknown, ...args: unknown[]): VErrorState {
    const error = errorFor(this, new.target, NativeError) as VErrorState;
    const { constructorOpt } = initialise(error, adapt ? adapt(error, args) : args, variant);
    const above = constructorOpt || error.constructor;
    // As in the default entry, VError stands for whichever of the four was called.
    stackCapturer()(error, above === VError || above === Legacy ? NativeError : above);
    return error;
  }

  inherit(keepName(NativeError, legacy.name), legacy);
  acceptInstancesOf(NativeError, legacy);
  Object.defineProperties(NativeError.prototype, NATIVE_PROPERTIES);
  return NativeError;
}

export const VError = nativeTwin(Legacy, {});
export const SError = nativeTwin(Legacy.SError, { strict: true });
export const WError = nativeTwin(Legacy.WError, { skipCauseMessage: true });
export const MultiError = nativeTwin(Legacy.MultiError, {}, (error, [errors]) => {
  if (!Array.isArray(errors) || errors.length === 0) {
    throw new TypeError('MultiError needs an array of at least one error');
  }
  defineHidden(error, 'errors', errors);
  return [{ cause: errors[0] }, multiErrorMessage(errors)];
});

Object.defineProperty(MultiError.prototype, 'ase_errors', {
  get(this: Fields) {
    return this.errors;
  },
  set(this: Fields, errors: unknown) {
    defineHidden(this, 'errors', errors);
  },
});
