import { isObject, keepName } from '@causeway/core/internal';
import type { ErrorOptions } from '../types/index';
import { setErrorName } from './error-name';
import { errorCustomClass } from './custom-class';
import helpers from './helpers';

export type BErrorClass = typeof BError;

export class BError extends errorCustomClass('BError') {
  declare statusCode?: number;
  declare errorCode?: string;
  declare data?: unknown;

  constructor(first?: string | ErrorOptions, second?: ErrorOptions) {
    const hasMessage = typeof first === 'string';
    const { message, cause, statusCode, errorCode, data } = (hasMessage ? second : first) ?? {};
    super(message ?? (hasMessage ? first : undefined), { cause });
    if (!isEmpty(statusCode)) this.statusCode = statusCode;
    if (!isEmpty(errorCode)) this.errorCode = errorCode;
    if (!isEmpty(data)) this.data = data;
  }

  // A class keeps its defaults on its prototype, where its errors inherit them.
  static get statusCode(): number | undefined {
    return this.prototype.statusCode;
  }

  static set statusCode(statusCode: number | undefined) {
    this.prototype.statusCode = statusCode;
  }

  static get errorCode(): string | undefined {
    return this.prototype.errorCode;
  }

  static set errorCode(errorCode: string | undefined) {
    this.prototype.errorCode = errorCode;
  }

  static get message(): string {
    return this.prototype.message;
  }

  static set message(message: string) {
    this.prototype.message = message;
  }

  /** The status may be left out. */
  static subclass(
    name: string,
    first?: number | string,
    second?: string,
    third?: string,
  ): BErrorClass {
    const [statusCode, message, errorCode] =
      typeof first === 'string' ? [undefined, first, second] : [first, second, third];
    const Subclass = class extends this {};
    setErrorName(Subclass, name);
    if (statusCode) Subclass.statusCode = statusCode;
    if (errorCode) Subclass.errorCode = errorCode;
    if (message) Subclass.message = message;
    return Subclass;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return helpers.fullStack(this);
  }

  setErrorCode(errorCode?: string): this {
    this.errorCode = errorCode;
    return this;
  }

  setMessage(message: string): this {
    this.message = message;
    return this;
  }

  setStatusCode(statusCode?: number): this {
    this.statusCode = statusCode;
    return this;
  }

  setData(data: unknown): this {
    this.data = data;
    return this;
  }
}

keepName(BError, 'BError');

// An object with no keys is empty, so a Date or an Error given as `data` is dropped.
function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value === undefined || value === null || value === '';
  if (value instanceof String) return false;
  const iterate = value[Symbol.iterator];
  return typeof iterate === 'function'
    ? iterate.call(value).next().done === true
    : Object.keys(value).length === 0;
}
