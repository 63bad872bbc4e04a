import type { Info, InfoFor, TemplateFields } from './template.js';

export type { Info };

export interface ErrorJson extends Info {
  message: string;
  stack?: string;
  type: string;
  name: string;
}

/** An error with structured info. Its `type` comes from the name of its class. */
export class SError<Own extends object = Info> extends Error {
  constructor(message: string, info: Own);
  type: string;
  info(): Own;
  toJSON(): ErrorJson;

  static get type(): string;
  static getInfo(error: unknown): Info;
  /** Fills in the `{name}` placeholders of `template` from `info`. */
  static create<Instance, Template extends string, Own extends object = Info>(
    this: new (message: string, info: never) => Instance,
    template: Template,
    ...info: InfoFor<Template, Own>
  ): Instance;
}

/** An error that wraps another. */
export class WError extends Error {
  constructor(message: string, cause: Error, info: object);
  type: string;
  /** Returns the wrapped error. In `error/native` this is a plain property. */
  cause: () => Error;
  /** The info of the whole chain. Outer links win. */
  info(): Info;
  /** The types of the whole chain, joined by '~!~'. */
  fullType(): string;
  toJSON(): ErrorJson & { fullType: string; cause: ErrorJson };

  static get type(): string;
  static fullStack(err: Error): string;
  static findCauseByName(err: Error, name: string): Error | null;
  static fullInfo(cause?: Error | null, info?: object): Info;
  /** Fills in `template` from `info` and the cause's info, and appends the cause's message. */
  static wrap<Instance, Template extends string>(
    this: new (message: string, cause: Error, info: never) => Instance,
    template: Template,
    cause: Error,
    info?: WrapInfo<Template>,
  ): Instance;
}

/** Any field may also come from the cause. */
export type WrapInfo<Template extends string> =
  (Partial<TemplateFields<Template>> & Info & { skipCauseMessage?: boolean }) | object;

/** Stands for several errors. */
export class MultiError extends Error {
  constructor(errors: Error[]);
  type: string;
  errors(): Error[];
  toJSON(): ErrorJson & { errors: ErrorJson[] };

  static errorFromList<Member extends Error>(errors: Member[]): Member | MultiError | null;
}

export function findCauseByName(err: Error, name: string): Error | null;
export function fullStack(err: Error): string;
export function getInfo(error: unknown): Info;
/** 'FooBarError' gives 'foo.bar.error'. */
export function getTypeName(name: string): string;

/**
 * @example
 * throw wrapf('could not read {path}', err, { path });
 */
export function wrapf<Template extends string>(
  template: Template,
  cause: Error,
  info?: WrapInfo<Template>,
): WError;

/**
 * @example
 * throw errorf('no user {id}', { id });
 */
export function errorf<Template extends string, Own extends object = Info>(
  template: Template,
  ...info: InfoFor<Template, Own>
): SError<Own>;
