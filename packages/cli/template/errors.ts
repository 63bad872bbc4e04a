// The module that `causeway migrate --to local` writes, with every part.
// src/migrate/local-module/template.ts says how it is taken apart.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { inspect } from 'util';

type Info = Record<string, any>;

interface Options {
  name?: string | undefined;
  cause?: Error | null | undefined;
  info?: Info | undefined;
  strict?: boolean | undefined;
  skipCauseMessage?: boolean | undefined;
  constructorOpt?: ((...args: any[]) => void) | undefined;
}

interface Link extends Error {
  cause?: Link;
  jse_cause?: Link;
  jse_info?: Info;
}

function show(value: unknown, kind = 's'): string {
  try {
    if (kind === 'd') return String(Math.floor(value as number));
    if (kind === 'x') return (value as number).toString(16);
    if (kind === 'j') return JSON.stringify(value) || String(value);
    if (kind !== 'r' || !(value instanceof Error)) return String(value);
    const text = `EXCEPTION: ${value.constructor.name}: ${show(value.stack)}`;
    const { jse_cause: older, cause = older }: Link = { ...(value as Link) };
    return cause ? `${text}\nCaused by: ${show(cause, kind)}` : text;
  } catch (err) {
    return `<${String(err)}>`;
  }
}

function printf([format, ...args]: unknown[], strict?: boolean): string {
  const values = args.map((arg) => (arg == null && !strict ? show(arg) : arg));
  function fill(text: string, flags = '', width = '', kind = ''): string {
    if (kind === '%') return '%';
    if (values.length === 0) return text;
    const depth = Number(width) || 10;
    if (kind === 'j') return inspect(values.shift(), false, depth);
    const shown = show(values.shift(), kind);
    const sign = /\+.*[df]/.test(text) && Number(shown) > 0 ? '+' : '';
    const pad = flags.includes('-') ? 'padEnd' : 'padStart';
    return sign + shown[pad](Number(width), flags.includes('0') ? '0' : ' ');
  }
  return show(format).replace(/%([-+0]*)(\d{0,6})[hjlLtz]*?([%dfjrsx])/g, fill);
}

function takeOptions(args: unknown[]): Options {
  const arg = typeof args[0] === 'string' ? {} : args.shift();
  const isData = Object.prototype.toString.call(arg) === '[object Object]';
  return (isData && !(arg instanceof Error) ? arg : { cause: arg }) as Options;
}

/** The error, its cause, and so on. verror's own errors have a `jse_cause`. */
function chainOf(err: unknown): Link[] {
  const chain = new Set<Link>();
  let link = err as Link | undefined;
  while (link && 'message' in Object(link) && !chain.has(link)) {
    chain.add(link);
    link = link.jse_cause || link.cause;
  }
  return Array.from(chain);
}

/** `new VError([cause or { cause, name, info }], [format, ...values])` */
class VError extends Error {
  declare cause?: Error;

  declare jse_shortmsg: string;

  declare jse_info: Info;

  constructor(...args: unknown[]) {
    const options = takeOptions(args);
    const { name, cause, info, skipCauseMessage, constructorOpt } = options;
    const text = args.length > 0 ? printf(args, options.strict) : '';
    const { message = cause } = (cause || {}) as Partial<Error>;
    super(cause && !skipCauseMessage ? `${text}: ${show(message)}` : text);
    // Compiled to ES5, `super()` gives a plain Error.
    Object.setPrototypeOf(this, new.target.prototype);
    Object.defineProperty(this, 'message', { enumerable: true }); // For JSON.
    if (name) Reflect.set(this, 'name', name);
    this.jse_shortmsg = text;
    if (cause) this.cause = cause;
    this.jse_info = { ...info };
    const canTrim = constructorOpt && 'captureStackTrace' in Error;
    if (canTrim) Error.captureStackTrace(this, constructorOpt);
  }

  override toString(): string {
    const name =
      { ...(this as Link) }.name || this.constructor.name || this.name;
    return this.message ? `${name}: ${this.message}` : name;
  }

  /** The info of the whole chain, as `verror/native` has it. */
  get info(): Info {
    const infos = chainOf(this).map((link) => link.jse_info);
    return Object.assign({}, ...infos.reverse()) as Info;
  }

  set info(info: Info) {
    this.jse_info = info;
  }

  /** The message without the cause's, as `verror/native` has it. */
  get shortMessage(): string {
    return this.jse_shortmsg;
  }

  set shortMessage(text: string) {
    this.jse_shortmsg = text;
  }

  static cause(err: unknown): Error | null {
    return chainOf(err)[1] || null;
  }

  static hasCause(err: unknown): boolean {
    return chainOf(err).length > 1;
  }

  /** The info of the whole chain. Outer errors win. */
  static info(err: unknown): Info {
    const infos = chainOf(err).map((link) => link.jse_info);
    return Object.assign({}, ...infos.reverse()) as Info;
  }

  static fullStack(err: unknown): string {
    const stacks = chainOf(err).map((link) => link.stack || link.message);
    return stacks.join('\ncaused by: ') || String(err);
  }

  static findCauseByName(err: unknown, name: string): Error | null {
    return chainOf(err).find((link) => link.name === name) || null;
  }

  static hasCauseWithName(err: unknown, name: string): boolean {
    return chainOf(err).some((link) => link.name === name);
  }

  /** Visits each error of a MultiError, or else the error itself. */
  static errorForEach(err: Error, visit: (member: Error) => void): void {
    const { ase_errors: members = [err] } = err as { ase_errors?: Error[] };
    members.slice().forEach((member) => {
      visit(member);
    });
  }

  /** Reads `err.cause`, or calls it on an error that has verror's method. */
  static causeOf(err: unknown): any {
    const { cause } = Object(err) as { cause?: unknown };
    return typeof cause === 'function' ? cause.call(err) : cause;
  }

  /** Copies `err.errors`, or calls it on an error that has verror's method. */
  static errorsOf(err: unknown): Error[] {
    const { errors } = Object(err) as { errors: Error[] | (() => Error[]) };
    if (typeof errors === 'function') return errors.call(err);
    return Array.isArray(errors) ? errors.slice() : errors;
  }
}
VError.prototype.name = 'VError';

/** A VError that doesn't turn `null` and `undefined` into text first. */
class SError extends VError {
  constructor(...args: unknown[]) {
    const options = takeOptions(args);
    super({ ...options, strict: true }, ...args);
  }
}

/** A VError that has its cause's text in `toString()`, not in `message`. */
class WError extends VError {
  constructor(...args: unknown[]) {
    const options = takeOptions(args);
    super({ ...options, skipCauseMessage: true }, ...args);
  }

  override toString(): string {
    const text = super.toString();
    const { message } = this.cause || { message: '' };
    return message ? `${text}; caused by ${String(this.cause)}` : text;
  }
}
WError.prototype.name = 'WError';

/** Stands for several errors. The first is its cause. */
class MultiError extends VError {
  declare ase_errors: Error[];

  constructor(errors: Error[]) {
    const noun = errors.length === 1 ? 'error' : 'errors';
    super({ cause: errors[0] }, `first of ${String(errors.length)} ${noun}`);
    this.ase_errors = errors;
  }

  get errors(): Error[] {
    return this.ase_errors;
  }

  set errors(errors: Error[]) {
    this.ase_errors = errors;
  }
}
MultiError.prototype.name = 'MultiError';

function errorFromList<T extends Error>(errors: T[]): T | MultiError | null {
  return errors.length > 1 ? new MultiError(errors) : errors[0] || null;
}

/** Lets `instanceof` also accept another class of that name, like verror's. */
function acceptByName(Class: { prototype: Error }, name: string): void {
  function accepts(this: typeof Class, err: unknown): boolean {
    if (!(err instanceof Error)) return false;
    const parent = Object.getPrototypeOf(err) as Error;
    if (parent === this.prototype) return true;
    const hasName = parent.name === name || parent.constructor.name === name;
    return (this === Class && hasName) || accepts.call(this, parent);
  }
  const property = { value: accepts, configurable: true };
  Object.defineProperty(Class, Symbol.hasInstance, property);
}

// verror, and code that was written for it, looks for the cause here.
Object.defineProperty(VError.prototype, 'jse_cause', {
  get(this: VError): Error | undefined {
    return this.cause;
  },
  set(this: VError, cause: Error): void {
    this.cause = cause;
  },
});

// A class can't be called, so these two serve `util.inherits` subclasses.
Object.assign(VError, {
  apply(this: typeof VError, self: unknown, args: unknown[] = []): VError {
    const made = new this(...Array.from(args));
    if (!(self instanceof this)) return made;
    Object.entries(made).forEach(([key, value]) => {
      Reflect.set(self, key, value);
    });
    const { constructorOpt = self.constructor } = Object(args[0]) as Options;
    const canTrim = 'captureStackTrace' in Error;
    if (canTrim) Error.captureStackTrace(self, constructorOpt);
    else Reflect.set(self, 'stack', made.stack);
    return self;
  },
  call(this: () => VError, self: unknown, ...args: unknown[]): VError {
    return this.apply(self, args as []);
  },
});

// A spread of verror has its helpers, and a class hides its own from one.
Object.getOwnPropertyNames(VError).forEach((key) => {
  const isHelper = typeof Reflect.get(VError, key) === 'function';
  if (isHelper) Object.defineProperty(VError, key, { enumerable: true });
});

export { VError, SError, WError, MultiError, errorFromList, acceptByName };
