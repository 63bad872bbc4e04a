// berrors' kit for writing error classes that work on engines and transpilers without `cause`.
import { defineHidden, isObject, type Fields } from '@causeway/core/internal';
import { setErrorName } from './error-name';

type CustomClass = new (message?: string, options?: unknown) => Error;

/** Every engine that this package runs on gets the class right, so only the cause needs work. */
export function errorCustomClass(name: string): CustomClass {
  const Custom = class extends Error {
    constructor(message?: string, options?: unknown) {
      super(message);
      takeCause(this, options);
    }
  };
  setErrorName(Custom, name);
  return Custom;
}

export const setNonEnumProp = (object: object, key: PropertyKey, value: unknown): void =>
  defineHidden(object, key, value);

export const validateError = (error: unknown): void => {
  asInstance(error);
};

export const ponyfillCause = (error: unknown, options: unknown): void =>
  takeCause(asInstance(error), options);

export const ensureCorrectClass = (error: unknown, newTarget: unknown): void =>
  adopt(asInstance(error), prototypeOf(newTarget));

function asInstance(error: unknown): Error {
  if (error instanceof Error) return error;
  throw new TypeError(`First argument must be an error instance: ${error}`);
}

// Unlike the built-in, `{ cause: undefined }` sets none, and a cause that is there keeps its flags.
function takeCause(error: Error, options: unknown): void {
  const { cause = error.cause }: Fields = isObject(options) ? options : {};
  if (cause !== error.cause) defineHidden(error, 'cause', cause);
}

function prototypeOf(newTarget: unknown): Fields {
  if (typeof newTarget === 'function' && isObject(newTarget.prototype)) return newTarget.prototype;
  throw new TypeError(
    newTarget === undefined
      ? "This must be called directly inside the class's constructor."
      : 'The second argument must be `new.target`.',
  );
}

/** Makes `error` inherit from `prototype`, with no `constructor` of its own to hide that one's. */
function adopt(error: Error, prototype: Fields): void {
  Object.setPrototypeOf(error, prototype);
  const { constructor } = prototype;
  if (typeof constructor === 'function' && error.constructor !== constructor) {
    Reflect.deleteProperty(error, 'constructor');
  }
}
