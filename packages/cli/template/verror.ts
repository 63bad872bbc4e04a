// The module that `causeway migrate --to local` writes, with every part.
// src/migrate/local-module/markers.ts explains the comments that start with `#` or `|`.
/* eslint-disable @typescript-eslint/no-explicit-any */
// #start
// #if inspect
import { inspect } from 'util';
// #end

/** The key in logs for the message without its cause. The name is verror's. */
const shortMessageKey = 'jse_shortmsg';

/** The key in logs for the `info` option. The name is verror's. */
const infoKey = 'jse_info';

/** What `%r` prints: the stack of the error, and those of a VError's causes. */
function describeError(error: Error): string {
  const text = `EXCEPTION: ${error.constructor.name}: ${String(error.stack)}`;
  // A dependency's VError fails `instanceof`, but has this field too.
  const isVError = shortMessageKey in error;
  const cause: unknown =
    Reflect.get(error, 'jse_cause') || Reflect.get(error, 'cause');
  if (!isVError || !(cause instanceof Error)) return text;
  return `${text}\nCaused by: ${describeError(cause)}`;
}

/**
 * Converts a value to text, as a directive such as `%s` asks. A failure is
 * shown in its place, since to throw would hide the error that is being made.
 */
function show(value: unknown, directive = '%s'): string {
  try {
    // #if !fullFormat
    // #if !inspect
    // | // `Number(null)` is 0, which would pass for a real value.
    // | if (directive === '%d' && value === null) return 'NaN';
    // #end
    // #end
    if (directive === '%d') return String(Math.floor(Number(value)));
    // #if fullFormat
    if (directive === '%x') return (value as number).toString(16);
    // #if !inspect
    if (directive === '%j') return JSON.stringify(value) || String(value);
    // #end
    // #if percentR
    if (directive === '%r' && value instanceof Error) {
      return describeError(value);
    }
    // #end
    // #else
    // #if inspect
    // | if (directive === '%j') return inspect(value, { depth: 10 });
    // #end
    // #end
    return String(value);
  } catch (error) {
    return `<${String(error)}>`;
  }
}

/**
 * verror makes text of `null` and `undefined` before it formats them. That is
 * why its `%d` prints NaN for `null`, and not the 0 that `Number(null)` is.
 */
function textIfMissing(value: unknown): unknown {
  return value === null || value === undefined ? String(value) : value;
}

interface Formatted {
  text: string;
  /** The values that no directive took. */
  unused: unknown[];
}

/**
 // #if inspect
 // | * Fills in `%s`, `%d`, `%j` and `%%`. verror had more directives, which this
 // #else
 * Fills in `%s`, `%d` and `%%`. verror had more directives, which this
 // #end
 * project doesn't use. Any other `%` stays in the message as it was typed.
 */
function format(template: string, values: unknown[]): Formatted {
  const unused = [...values];
  // #if inspect
  // | const text = template.replace(/%[sdj%]/g, (directive) => {
  // #else
  const text = template.replace(/%[sd%]/g, (directive) => {
    // #end
    if (directive === '%%') return '%';
    if (unused.length === 0) return directive;
    // #if inspect
    // | return show(textIfMissing(unused.shift()), directive);
    // #else
    return show(unused.shift(), directive);
    // #end
  });
  return { text, unused };
}

// Matches `%s`, `%-8s` or `%05d`, and captures its flags, width and conversion.
// The width is capped, so that a stray `%` before a long number can't fill the
// memory. A size letter from C's printf, such as the `l` of `%ld`, is skipped.
const DIRECTIVE = /%([-+0]*)(\d{0,6})[hlLtz]*([%dfjrsx])/g;

/** The flag `-` puts the padding on the right, and `0` pads with zeros. */
function pad(text: string, flags: string, width: number): string {
  const filler = flags.includes('0') ? '0' : ' ';
  if (flags.includes('-')) return text.padEnd(width, filler);
  return text.padStart(width, filler);
}

/**
 * Fills in verror's directives: `%s`, `%d`, `%f` and `%x` as in C's printf,
 * `%j` for data and `%r` for an error. Any other `%` stays as it was typed.
 */
// #if !strict
// | function printf(template: string, values: unknown[]): Formatted {
// #else
function printf(
  template: string,
  values: unknown[],
  strict = false
): Formatted {
  // #end
  const unused = [...values];

  function fill(
    directive: string,
    flags: string,
    width: string,
    conversion: string
  ): string {
    if (conversion === '%') return '%';
    if (unused.length === 0) return directive;

    // #if strict
    const value = strict ? unused.shift() : textIfMissing(unused.shift());
    // #else
    // | const value = textIfMissing(unused.shift());
    // #end
    // #if inspect
    if (conversion === 'j') {
      // For `%j`, the width is how many levels deep it prints.
      return inspect(value, { depth: Number(width) || 10 });
    }
    // #end

    const shown = show(value, `%${conversion}`);
    const isNumber = conversion === 'd' || conversion === 'f';
    const sign =
      isNumber && flags.includes('+') && Number(shown) > 0 ? '+' : '';
    return sign + pad(shown, flags, Number(width));
  }

  return { text: template.replace(DIRECTIVE, fill), unused };
}

type Info = Record<string, any>;

// With `| undefined`, callers also compile under `exactOptionalPropertyTypes`.
interface Options {
  name?: string | undefined;
  // #if nativeTypes
  // | cause?: unknown;
  // #else
  cause?: Error | null | undefined;
  // #end
  // #if readsInfo
  info?: Info | undefined;
  // #else
  // | info?: object | undefined;
  // #end
  // #if shortMessages
  // | /** Has no effect, since no message here repeats that of its cause. */
  // #else
  /** Leaves the cause's message out of this error's message. */
  // #end
  skipCauseMessage?: boolean | undefined;
  // #if strict
  /** Gives `%j` the value `null`, say, where it would get the string 'null'. */
  strict?: boolean | undefined;
  // #end
  // #if constructorOpt
  /** The stack starts at whoever called this function. */
  constructorOpt?: ((...args: never[]) => void) | undefined;
  // #end
}

/**
 * Tells an object of options from an error. Neither test is enough alone. An
 * error that crosses into a sandbox, as in some test runners, fails
 * `instanceof Error`. One from an old-style constructor function has the tag
 * of a plain object.
 */
function isOptions(value: unknown): value is Options {
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' && !(value instanceof Error);
}

interface Call {
  options: Options;
  template: string;
  values: unknown[];
}

/** Reads `(template, ...values)`, which a cause or options may precede. */
function readArguments(args: unknown[]): Call {
  const [first, ...rest] = args;
  if (typeof first === 'string') {
    return { options: {}, template: first, values: rest };
  }

  return {
    options: isOptions(first) ? first : { cause: first as Error },
    // `show` makes the template a string, if the caller passed something else.
    template: rest.length > 0 ? show(rest[0]) : '',
    values: rest.slice(1),
  };
}

/** Any value can be thrown, so a cause may have no message of its own. */
function messageOf(cause: unknown): string {
  const { message } = cause as Partial<Error>;
  return show(message === undefined ? cause : message);
}

/**
 * A built-in Error takes its cause last, so it is easy to write
 * `new VError('text', { cause })`. This keeps that cause from being lost.
 */
function trailingCause(unused: unknown[]): Options['cause'] {
  const [last] = unused.slice(-1);
  return isOptions(last) ? last.cause : undefined;
}

/** Starts the stack at whoever called `callee`, on the engines that can. */
function trimStack(error: unknown, callee: unknown): void {
  const capture: unknown = Reflect.get(Error, 'captureStackTrace');
  if (typeof capture === 'function') capture.call(Error, error, callee);
}

/** An error of this module, of verror, or of any other kind. */
interface ErrorLike extends Error {
  cause?: unknown;
  jse_cause?: unknown;
}

/** It goes by shape, since an error from a sandbox fails `instanceof Error`. */
function isErrorLike(value: unknown): value is ErrorLike {
  return typeof value === 'object' && value !== null && 'message' in value;
}

/**
 * The error, its cause, and so on. It stops if the chain leads back to itself.
 */
function chainOf(error: unknown): ErrorLike[] {
  const chain = new Set<ErrorLike>();
  let link = error;
  while (isErrorLike(link) && !chain.has(link)) {
    chain.add(link);
    // A dependency may throw verror's errors. Their `cause` is a method, and
    // the cause itself is in `jse_cause`.
    link = link.jse_cause || link.cause;
  }

  return Array.from(chain);
}

/**
 * The info of the whole chain. Where two errors have a key, the outer one wins.
 */
function infoOf(error: unknown): Info {
  const innermostFirst = chainOf(error).reverse();
  const info: Info = {};
  for (const link of innermostFirst) {
    Object.assign(info, (link as { [infoKey]?: object })[infoKey]);
  }

  return info;
}

/**
 * Stands in for the verror package. It takes a cause, options and values in
 * the same places, so that nobody has to learn another way to call it.
 *
 * @example
 // #if shortMessages
 // | * new VError(error, 'read %s', file); // 'read a.txt'
 // #else
 * new VError(error, 'read %s', file); // 'read a.txt: disk full'
 // #end
 * new VError({ cause: error, name: 'ReadError', info: { file } }, 'no file');
 // #if !shortMessages
 * new VError({ cause: error, skipCauseMessage: true }, 'no file'); // 'no file'
 // #end
 * new VError('no file', { cause: error }); // 'no file'
 */
class VError extends Error {
  // #if openFields
  // | [field: string]: any;
  // |
  // #end
  /** The error that this one wraps. */
  declare cause?: Error;

  // #if !untyped
  // #if nativeTypes
  // | constructor(
  // |   causeOrOptions: Error | Options | null | undefined,
  // |   template?: string,
  // |   ...values: unknown[]
  // | );
  // #else
  constructor(
    causeOrOptions: Error | Options,
    template: string,
    ...values: unknown[]
  );
  // #end
  constructor(template?: string, ...values: unknown[]);
  // #end
  constructor(...args: unknown[]) {
    const { options, template, values } = readArguments(args);
    // #if strict
    const { text, unused } = printf(template, values, options.strict);
    // #else
    // #if fullFormat
    // | const { text, unused } = printf(template, values);
    // #else
    // | const { text, unused } = format(template, values);
    // #end
    // #end
    // #if shortMessages
    // | super(text);
    // #else
    // Only a cause that comes first adds its message, as with verror.
    const quotesCause = options.cause && !options.skipCauseMessage;
    super(quotesCause ? `${text}: ${messageOf(options.cause)}` : text);
    // #end
    // #if isEs5
    // The tsconfig's `target` is ES5, or is unset, which means the same. There
    // `super()` returns a plain Error, and this line makes it a VError again.
    Object.setPrototypeOf(this, new.target.prototype);
    // #end

    // #if readOnlyName
    // `this.name =` would throw in a subclass that has only a getter for it.
    if (options.name) Reflect.set(this, 'name', options.name);
    // #else
    // | if (options.name) this.name = options.name;
    // #end

    // A built-in Error hides its `message` from JSON and from loggers, and also
    // a `cause` that is passed to `super()`. This error shows both.
    Object.defineProperty(this, 'message', { enumerable: true });
    const cause = options.cause || trailingCause(unused);
    // #if nativeTypes
    // | if (cause) this.cause = cause as Error;
    // #else
    if (cause) this.cause = cause;
    // #end

    // #if isTypeScript
    // These two are not for callers, so the class's type leaves them out.
    Object.assign(this, {
      [shortMessageKey]: text,
      [infoKey]: { ...options.info },
    });
    // #else
    // | this[shortMessageKey] = text;
    // | this[infoKey] = { ...options.info };
    // #end
    // #if constructorOpt

    if (options.constructorOpt) trimStack(this, options.constructorOpt);
    // #end
  }

  // #if !isTypeScript
  // | // #part toString
  // | /** An error that was given no `name` is shown under that of its class. */
  // | toString(): string {
  // |   const hasOwnName = Object.keys(this).includes('name');
  // |   const name = hasOwnName ? this.name : this.constructor.name || this.name;
  // |   return this.message ? `${name}: ${this.message}` : name;
  // | }
  // |
  // #end
  // #part nativeFields
  /** The info of the whole chain, as `verror/native` has it. */
  get info(): Info {
    return infoOf(this);
  }

  // #part nativeFields
  set info(info: Info) {
    Reflect.set(this, infoKey, info);
  }

  // #part nativeFields
  /** The message without the cause's, as `verror/native` has it. */
  get shortMessage(): string {
    return String(Reflect.get(this, shortMessageKey));
  }

  // #part nativeFields
  set shortMessage(text: string) {
    Reflect.set(this, shortMessageKey, text);
  }

  /** The direct cause of any error, or `null` if it has none. */
  static cause(error: unknown): Error | null {
    return chainOf(error)[1] || null;
  }

  static hasCause(error: unknown): boolean {
    return chainOf(error).length > 1;
  }

  static info(error: unknown): Info {
    return infoOf(error);
  }

  /**
   * The stacks of the whole chain. A value that is no error is shown as text.
   */
  static fullStack(error: unknown): string {
    const stacks = chainOf(error).map((link) => link.stack || link.message);
    return stacks.join('\ncaused by: ') || show(error);
  }

  static findCauseByName(error: unknown, name: string): Error | null {
    return chainOf(error).find((link) => link.name === name) || null;
  }

  static hasCauseWithName(error: unknown, name: string): boolean {
    return chainOf(error).some((link) => link.name === name);
  }

  /** Visits each error of a MultiError, or else the error itself. */
  static errorForEach(error: Error, visit: (member: Error) => void): void {
    const list = Reflect.get(error, 'ase_errors') as Error[] | undefined;
    for (const member of list ? list.slice() : [error]) visit(member);
  }

  /**
   * Reads `error.cause`, or calls it on an error of verror, where it is a
   * method.
   */
  static causeOf(error: unknown): Error | undefined {
    const { cause } = Object(error) as { cause?: Error | (() => Error) };
    return typeof cause === 'function' ? cause.call(error) : cause;
  }

  /**
   * Copies `error.errors`, or calls it on an error of verror, where it is a
   * method.
   */
  static errorsOf(error: unknown): Error[] {
    const { errors } = Object(error) as { errors: Error[] | (() => Error[]) };
    if (typeof errors === 'function') return errors.call(error);
    return Array.isArray(errors) ? errors.slice() : errors;
  }
}
VError.prototype.name = 'VError';

// #if isTypeScript
// #part toString
// An error that was given no `name` is shown under that of its class. This is
// assigned, since a method would add a key that `keyof VError` never had.
VError.prototype.toString = function headline(this: Error): string {
  const hasOwnName = Object.keys(this).includes('name');
  const name = hasOwnName ? this.name : this.constructor.name || this.name;
  return this.message ? `${name}: ${this.message}` : name;
};
// #end

/** A VError that doesn't turn `null` and `undefined` into text first. */
class SError extends VError {
  // #if !untyped
  // #if nativeTypes
  // | constructor(
  // |   causeOrOptions: Error | Options | null | undefined,
  // |   template?: string,
  // |   ...values: unknown[]
  // | );
  // #else
  constructor(
    causeOrOptions: Error | Options,
    template: string,
    ...values: unknown[]
  );
  // #end
  constructor(template?: string, ...values: unknown[]);
  // #end
  constructor(...args: unknown[]) {
    const { options, template, values } = readArguments(args);
    super({ ...options, strict: true }, template, ...values);
  }
}

/** A VError that has its cause's text in `toString()`, and not in `message`. */
class WError extends VError {
  // #if !untyped
  // #if nativeTypes
  // | constructor(
  // |   causeOrOptions: Error | Options | null | undefined,
  // |   template?: string,
  // |   ...values: unknown[]
  // | );
  // #else
  constructor(
    causeOrOptions: Error | Options,
    template: string,
    ...values: unknown[]
  );
  // #end
  constructor(template?: string, ...values: unknown[]);
  // #end
  constructor(...args: unknown[]) {
    const { options, template, values } = readArguments(args);
    super({ ...options, skipCauseMessage: true }, template, ...values);
  }
  // #if !isTypeScript
  // |
  // | toString(): string {
  // |   const text = super.toString();
  // |   // A cause whose message is empty would add nothing.
  // |   const causeMessage = this.cause ? this.cause.message : '';
  // |   return causeMessage ? `${text}; caused by ${show(this.cause)}` : text;
  // | }
  // #end
}
WError.prototype.name = 'WError';
// #if isTypeScript
// Assigned, since a method would add a key that `keyof WError` never had.
WError.prototype.toString = function withCause(this: WError): string {
  const text = VError.prototype.toString.call(this);
  // A cause whose message is empty would add nothing.
  const causeMessage = this.cause ? this.cause.message : '';
  return causeMessage ? `${text}; caused by ${show(this.cause)}` : text;
};
// #end

/** Stands for several errors. The first is its cause. */
class MultiError extends VError {
  constructor(errors: Error[]) {
    const noun = errors.length === 1 ? 'error' : 'errors';
    super({ cause: errors[0] }, `first of ${String(errors.length)} ${noun}`);
    this.errors = errors;
  }

  // Logs and JSON have the list under verror's key, `ase_errors`.
  get errors(): Error[] {
    return Reflect.get(this, 'ase_errors') as Error[];
  }

  set errors(errors: Error[]) {
    Reflect.set(this, 'ase_errors', errors);
  }
}
MultiError.prototype.name = 'MultiError';

function errorFromList<T extends Error>(errors: T[]): T | MultiError | null {
  return errors.length > 1 ? new MultiError(errors) : errors[0] || null;
}

/**
 * Lets `instanceof` also accept another class of that name, such as a
 * dependency's VError.
 */
function acceptByName(Class: { prototype: Error }, name: string): void {
  // Walks up the prototypes, as `instanceof` does. `this` is the class on its
  // right.
  function isInstance(this: typeof Class, value: unknown): boolean {
    if (!(value instanceof Error)) return false;
    const prototype = Object.getPrototypeOf(value) as Error;
    if (prototype === this.prototype) return true;

    // A subclass inherits this function, and must accept only its own errors.
    const hasName =
      prototype.name === name || prototype.constructor.name === name;
    if (this === Class && hasName) return true;
    return isInstance.call(this, prototype);
  }

  Object.defineProperty(Class, Symbol.hasInstance, {
    value: isInstance,
    configurable: true,
  });
}

// #part causeAlias
// Code that was written for verror, and verror itself, looks for the cause
// here.
Object.defineProperty(VError.prototype, 'jse_cause', {
  get(this: VError): unknown {
    return this.cause;
  },
  set(this: VError, cause: Error): void {
    this.cause = cause;
  },
});

// #part oldStyle
// A `util.inherits` subclass runs `VError.call(this, ...)`, which a class
// refuses. These two make an error with `new`, and copy its fields to the
// subclass's error.
Object.assign(VError, {
  apply(this: typeof VError, self: unknown, args: unknown[] = []): Error {
    const made = new this(...(Array.from(args) as []));
    if (!(self instanceof this)) return made;

    for (const [key, value] of Object.entries(made))
      Reflect.set(self, key, value);
    const { constructorOpt } = Object(args[0]) as { constructorOpt?: unknown };
    trimStack(self, constructorOpt || self.constructor);
    return self;
  },
  call(this: () => Error, self: unknown, ...args: unknown[]): Error {
    return this.apply(self, args as []);
  },
});

// #part listedStatics
// Code that copies the class's fields expects to get the helpers, as it did
// with verror. A copy leaves static methods out unless they are enumerable.
for (const key of Object.getOwnPropertyNames(VError)) {
  const isHelper = typeof Reflect.get(VError, key) === 'function';
  if (isHelper) Object.defineProperty(VError, key, { enumerable: true });
}

// #stop
export {
  VError,
  SError,
  WError,
  MultiError,
  errorFromList,
  acceptByName,
  format,
};
