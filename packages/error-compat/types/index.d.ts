/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */
// A result such as `<Json = ErrorJson>(): Json` has that type unless the caller expects another. So
// callbacks are inferred, and code that took the result for `any` compiles. A second overload lets
// a subclass return what it likes.
import type { Info } from './template.js';

export type { Info };

export interface ErrorJson extends Info {
  message: string;
  stack?: any;
  type: string;
  name: string;
}

/** An error with structured info. Its `type` comes from the name of its class. */
export class SError<Own = Info> extends Error {
  constructor(message: any, info?: Own);
  [field: string]: any;
  type: string;
  info(): Own & Info;
  toJSON<Json = ErrorJson>(): Json;
  toJSON(...ignored: never[]): any;

  static [field: string]: any;
  static type: string;
  static getInfo(error: unknown): Info;
  /** Fills in the `{name}` placeholders of `template` from `info`. */
  static create<Instance, Template = string, Own = Info>(
    this: new (...args: any[]) => Instance,
    template: Template,
    info?: Own,
  ): Instance;
}

/** An error that wraps another. */
export class WError extends Error {
  constructor(message: any, cause?: unknown, info?: unknown);
  [field: string]: any;
  type: string;
  /** Returns the wrapped error. In `error/native` this is a plain property. */
  cause: () => Error & Info;
  /** The info of the whole chain. Outer links win. */
  info(): Info;
  /** The types of the whole chain, joined by '~!~'. */
  fullType(): string;
  toJSON<Json = ErrorJson & { fullType: string; cause: ErrorJson }>(): Json;
  toJSON(...ignored: never[]): any;

  static [field: string]: any;
  static type: string;
  static fullStack(err: unknown): string;
  /** An error, or `null`. */
  static findCauseByName<Found = Error & Info>(err: unknown, name: any): Found;
  static findCauseByName(err: unknown, name: any): any;
  static fullInfo(cause?: unknown, info?: unknown): Info;
  /** Fills in `template` from `info` and the cause's info, and appends the cause's message. */
  static wrap<Instance, Template = string>(
    this: new (...args: any[]) => Instance,
    template: Template,
    cause: unknown,
    info?: unknown,
  ): Instance;
}

export type { WrapInfo } from './template.js';

/** Stands for several errors. */
export class MultiError extends Error {
  constructor(errors: readonly unknown[]);
  [field: string]: any;
  type: string;
  errors(): (Error & Info)[];
  toJSON<Json = ErrorJson & { errors: ErrorJson[] }>(): Json;
  toJSON(...ignored: never[]): any;

  static [field: string]: any;
  /** `null` for no errors, the error for one, and a MultiError for more. */
  static errorFromList<Member, Result = MultiError>(errors: readonly Member[]): Result;
  static errorFromList<Member>(errors: readonly Member[]): any;
}

/** An error, or `null`. */
export function findCauseByName<Found = Error & Info>(err: unknown, name: any): Found;
export function findCauseByName(err: unknown, name: any): any;
export function fullStack(err: unknown): string;
export function getInfo(error: unknown): Info;
/** 'FooBarError' gives 'foo.bar.error'. */
export function getTypeName(name: any): string;

/**
 * @example
 * throw wrapf('could not read {path}', err, { path });
 */
export function wrapf<Template = string>(
  template: Template,
  cause: unknown,
  info?: unknown,
): WError;

/**
 * @example
 * throw errorf('no user {id}', { id });
 */
export function errorf<Template = string, Own = Info>(template: Template, info?: Own): SError<Own>;
