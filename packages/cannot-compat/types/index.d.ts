/**
 * @example
 * throw Cannot('load', 'the user').because(err);
 */
declare function Cannot(verb: string, object: string, reason?: unknown): Cannot;

/** An error that says who could not do what, and why. */
declare class Cannot extends Error {
  constructor(verb: string, object: string, reason?: unknown);

  readonly message: string;
  readonly stack: string;
  /** Such as 'cannot_load_the_user'. */
  readonly code: string;
  readonly verb: string;
  readonly object: string;
  /** The code of the reason, or else its text as a code. */
  readonly reason: string;
  readonly data: unknown;
  readonly isError: true;
  /** Who could not. 'I' unless it is set or configured. */
  subject: string;
  id: number;
  createdAt: number;
  handled: boolean;

  because(reason: unknown): this;
  /** Adds a note to the message. */
  addInfo(info: string): this;
  addData(data: unknown): this;
  /** Adds a property to this one error. */
  extend(name: string, value: unknown, options?: Cannot.ExtendOptions): void;
}

declare namespace Cannot {
  type Broken = Cannot;

  interface ExtendOptions {
    /** 'get' makes `value` a getter. */
    type: 'proto' | 'get';
  }

  type Hook = (error: Broken) => void;

  function config(settings: { prefix?: string | null; subject?: string }): void;
  /** 'The Party!' gives 'the_party'. */
  function codify(text?: string): string;
  /** Runs an extension, unless it has run before. */
  function use(extension: (cannot: typeof Cannot) => void): boolean;
  /** Adds a property to all errors. */
  function extend(name: string, value: unknown, options?: ExtendOptions): void;
  /** Takes a property off all errors. */
  function curtail(name: string): boolean;
  function hook(name: 'create', hook: Hook): void;
  function unhook(name: 'create', hook: Hook): void;
  function executeHook(name: 'create', args: Parameters<Hook>): void;
}

export = Cannot;
