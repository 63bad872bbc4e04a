/* eslint-disable @typescript-eslint/no-explicit-any -- the original has no types, so all code compiled */

/**
 * @example
 * throw Cannot('load', 'the user').because(err);
 */
declare function Cannot(verb: unknown, object: unknown, reason?: unknown): Cannot;

/** An error that says who could not do what, and why. */
declare class Cannot extends Error {
  constructor(verb: unknown, object: unknown, reason?: unknown);

  message: string;
  stack: string;
  /** Such as 'cannot_load_the_user'. */
  code: string;
  verb: string;
  object: string;
  /** The code of the reason, or else its text as a code. */
  reason: string;
  data: any;
  isError: true;
  /** Who could not. 'I' unless it is set or configured. */
  subject: string;
  id: number;
  createdAt: number;
  handled: boolean;

  because(reason?: unknown): this;
  /** Adds a note to the message. */
  addInfo(info: unknown): this;
  addData(data: unknown): this;
  /** Adds a property to this one error. */
  extend(name: string, value: unknown, options?: Cannot.ExtendOptions): void;

  /** Extensions add fields to errors and to the library. */
  [field: string]: any;
  static [field: string]: any;
}

declare namespace Cannot {
  type Broken = Cannot;

  interface ExtendOptions {
    /** 'proto', or 'get' to make `value` a getter. */
    type?: string;
  }

  type Hook = (error: Broken, ...more: any[]) => void;

  function config(settings: { prefix?: unknown; subject?: unknown; [other: string]: any }): void;
  /** 'The Party!' gives 'the_party'. */
  function codify(text?: any): string;
  /** Runs an extension, unless it has run before. */
  function use(extension: (cannot: typeof Cannot) => unknown): boolean;
  function use(extension: (cannot: any) => unknown): boolean;
  /** Adds a property to all errors. */
  function extend(name: string, value: unknown, options?: ExtendOptions): void;
  /** Takes a property off all errors. */
  function curtail(name: string): boolean;
  function hook(name: string, hook: Hook): void;
  function unhook(name: string, hook: Hook): void;
  function executeHook(name: string, args?: readonly unknown[]): void;
}

export = Cannot;
