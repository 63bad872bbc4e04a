/* eslint-disable @typescript-eslint/no-explicit-any -- as loose as code written for berrors needs */
export * from './helpers.js';

export type ErrorName = `${string}Error`;
export type ErrorConstructor = new (...args: any[]) => Error;

export interface ErrorOptions {
  message?: string;
  statusCode?: number;
  errorCode?: string;
  data?: Record<string, any>;
  cause?: unknown;
}

/**
 * A member of a mapped type, unlike a declared one, may be redeclared with `override` or without it.
 * Code for berrors, whose errors have no `cause` in their types, does the latter.
 */
export type CustomError = Partial<Record<'cause', unknown>> & {
  name: string;
  message: string;
  stack?: string | undefined;
  [field: `cause${string}`]: unknown;
};

export type CustomErrorClass = Omit<globalThis.ErrorConstructor, 'prototype'> &
  (new (message?: string, options?: { cause?: unknown }) => CustomError);

declare const Base: CustomErrorClass;

/**
 * An error with an HTTP status, a code, data and a standard `cause`.
 *
 * @example
 * throw new BErrors.NotFound('No such user', { cause: err, data: { id } });
 */
export class BError extends Base {
  constructor(options?: ErrorOptions);
  constructor(message?: string, options?: ErrorOptions);

  statusCode?: number;
  errorCode?: string;
  data?: Record<string, any>;

  setErrorCode(errorCode?: string): this;
  setMessage(message: string): this;
  setStatusCode(statusCode?: number): this;
  setData(data: Record<string, any>): this;

  /** The defaults for the errors of this class. */
  static statusCode: number | undefined;
  static errorCode: string | undefined;
  static message: string;

  static subclass(
    name: ErrorName,
    statusCode?: number,
    message?: string,
    errorCode?: string,
  ): typeof BError;
  static subclass(name: ErrorName, message?: string, errorCode?: string): typeof BError;
}

export type HttpErrorName =
  | 'BadRequest'
  | 'Unauthorized'
  | 'PaymentRequired'
  | 'Forbidden'
  | 'NotFound'
  | 'MethodNotAllowed'
  | 'NotAcceptable'
  | 'ProxyAuthenticationRequired'
  | 'RequestTimeout'
  | 'Conflict'
  | 'Gone'
  | 'LengthRequired'
  | 'PreconditionFailed'
  | 'PayloadTooLarge'
  | 'URITooLong'
  | 'UnsupportedMediaType'
  | 'RangeNotSatisfiable'
  | 'ExpectationFailed'
  | 'ImATeapot'
  | 'MisdirectedRequest'
  | 'UnprocessableEntity'
  | 'Locked'
  | 'FailedDependency'
  | 'TooEarly'
  | 'UpgradeRequired'
  | 'PreconditionRequired'
  | 'TooManyRequests'
  | 'RequestHeaderFieldsTooLarge'
  | 'UnavailableForLegalReasons'
  | 'InternalServerError'
  | 'NotImplemented'
  | 'BadGateway'
  | 'ServiceUnavailable'
  | 'GatewayTimeout'
  | 'HTTPVersionNotSupported'
  | 'VariantAlsoNegotiates'
  | 'InsufficientStorage'
  | 'LoopDetected'
  | 'BandwidthLimitExceeded'
  | 'NotExtended'
  | 'NetworkAuthenticationRequired';

/** A class for each HTTP error, by name and by status. */
export const BErrors: Record<'Error' | HttpErrorName, typeof BError> &
  Record<number, typeof BError>;

/** A subclass of Error with this name, which takes `{ cause }`. */
export function errorCustomClass(name: string): CustomErrorClass;
/** Names a class and its errors. It throws for a name that does not suit one. */
export function setErrorName(errorClass: { prototype: unknown }, name: string): void;
/** Repairs the prototype of `error` where a transpiler has lost it. */
export function ensureCorrectClass(error: unknown, newTarget: unknown): void;
/** Sets `error.cause` from the options, if they have one. */
export function ponyfillCause(error: unknown, options?: unknown): void;
export function setNonEnumProp(object: unknown, key: PropertyKey, value: unknown): void;
/** Throws unless `error` is an Error. */
export function validateError(error: unknown): void;

// Without this, a declaration file exports its private names too.
export {};
