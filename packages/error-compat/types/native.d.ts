import type { ErrorJson, SError } from './index.js';
import type { Info, InfoFor, WrapInfo } from './template.js';

export { SError, getInfo, getTypeName } from './index.js';
export type { ErrorJson, Info, WrapInfo };

// Programs add fields of their own, as they did in the default entry.
declare const OpenError: Omit<ErrorConstructor, 'prototype'> & (new () => Error & Info);

/** An error that wraps any thrown value as its standard `cause`. */
export class WError extends OpenError {
  constructor(message: string, cause: unknown, info: object);
  type: string;
  cause?: unknown;
  info(): Info;
  fullType(): string;
  toJSON(): ErrorJson & { fullType: string; cause?: ErrorJson };

  static get type(): string;
  static fullStack(err: unknown): string;
  static findCauseByName(err: unknown, name: string): Error | null;
  static fullInfo(cause?: unknown, info?: object): Info;
  static wrap<Instance, Template extends string>(
    this: new (message: string, cause: never, info: never) => Instance,
    template: Template,
    cause: unknown,
    info?: WrapInfo<Template>,
  ): Instance;
}

/** Stands for several errors, as an AggregateError does. The first is its cause. */
export class MultiError extends OpenError {
  constructor(errors: readonly unknown[]);
  type: string;
  errors: Error[];
  toJSON(): ErrorJson & { errors: ErrorJson[] };

  static errorFromList<Member>(errors: Member[]): Member | MultiError | null;
}

export function findCauseByName(err: unknown, name: string): Error | null;
export function fullStack(err: unknown): string;
export function wrapf<Template extends string>(
  template: Template,
  cause: unknown,
  info?: WrapInfo<Template>,
): WError;

/** Unlike the default entry's, it insists on each field that the template prints. */
export function errorf<Template extends string, Own extends object = Info>(
  template: Template,
  ...info: InfoFor<Template, Own>
): SError<Own>;

export {};
