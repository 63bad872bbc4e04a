import { defineHidden, isObject } from '@causeway/core/internal';
import { setErrorName } from './error-name';

export const setNonEnumProp = (object: object, key: PropertyKey, value: unknown): void =>
  defineHidden(object, key, value);

export const validateError = (error: unknown): void => {
  if (!(error instanceof Error))
    throw new TypeError(`First argument must be an error instance: ${error}`);
};

export const ponyfillCause = (error: Error, options: unknown): void => {
  validateError(error);
  const cause = isObject(options) ? options.cause : undefined;
  if (cause !== undefined && cause !== error.cause) defineHidden(error, 'cause', cause);
};

export const ensureCorrectClass = (error: Error, newTarget: unknown): void => {
  validateError(error);
  if (newTarget === undefined) {
    throw new TypeError("This must be called directly inside the class's constructor.");
  }
  const prototype: unknown = typeof newTarget === 'function' && newTarget.prototype;
  if (!isObject(prototype)) throw new TypeError('The second argument must be `new.target`.');

  if (Object.getPrototypeOf(error) !== prototype) Object.setPrototypeOf(error, prototype);
  if (typeof prototype.constructor === 'function' && error.constructor !== prototype.constructor) {
    delete (error as { constructor?: unknown }).constructor;
  }
};

export function errorCustomClass(name: string): new (message?: string, options?: unknown) => Error {
  class CustomError extends Error {
    constructor(message?: string, options?: unknown) {
      super(message);
      ensureCorrectClass(this, new.target);
      ponyfillCause(this, options);
    }
  }
  setErrorName(CustomError, name);
  return CustomError;
}
