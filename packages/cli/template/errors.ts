// The module that `causeway migrate --to local` writes, with every part.
// src/local-module/cut.ts says how a project's parts are picked.
// It keeps to the syntax of ES2015 and to the types of ES5 and TypeScript 3.9.
import { inspect } from 'util';

// Declared here, so that the file compiles with any `lib`.
declare const Reflect: {
  setPrototypeOf(target: unknown, prototype: unknown): boolean;
};

declare const Symbol: { hasInstance: string };

// Code that was written for verror reads these as freely as parsed JSON.
type Unchecked = ReturnType<typeof JSON.parse>;

type ErrorInfo = Record<string, Unchecked>;

interface ErrorSettings {
  name?: string | undefined;
  cause?: Error | null | undefined;
  info?: ErrorInfo | undefined;
  strict?: boolean | undefined;
  skipCauseMessage?: boolean | undefined;
  constructorOpt?(...args: never[]): void;
}

export type Info = ErrorInfo;

export type Options = ErrorSettings;

interface Given {
  name?: unknown;
  cause?: unknown;
  info?: unknown;
  strict?: unknown;
  skipCauseMessage?: unknown;
  constructorOpt?: unknown;
}

interface Fields extends Error {
  cause?: Error;
}

const Base = Error as unknown as new () => Fields;

// JSON and loggers skip a standard `cause`, and list this in its place.
const LISTED_CAUSE = aliasOf('cause');

/** `new VError([cause or { cause, name, info }], [format, ...values])` */
export class VError extends Base {
  static VError: typeof VError;

  static SError: typeof SError;

  static WError: typeof WError;

  static MultiError: typeof MultiError;

  constructor(...args: unknown[]) {
    super();
    // Where classes are compiled to ES5, `super()` gives a plain Error.
    if (Object.getPrototypeOf(this) !== new.target.prototype) {
      Reflect.setPrototypeOf(this, new.target.prototype);
    }
    new.target.initialise(this, args);
  }

  static initialise(error: Error, args: unknown[], caller?: unknown): void {
    fill(error, args, { constructorOpt: caller });
  }

  static cause(err: unknown): Error | null {
    const link = linkBelow(err);
    return isError(link) ? link : null;
  }

  /** `err.cause`, for code that also gets errors that have a method there. */
  static causeOf(err: unknown): Unchecked {
    return readOrCall(err, 'cause');
  }

  /** A copy of `err.errors`, which may be a method too. */
  static errorsOf(err: unknown): Error[] {
    const list = readOrCall(err, 'errors') as Error[];
    return Array.isArray(list) ? list.slice() : list;
  }

  static hasCause(err: unknown): boolean {
    return linkBelow(err) !== undefined;
  }

  /** The info of the whole chain. Outer links win. */
  static info(err: unknown): ErrorInfo {
    return chainOf(err)
      .map((link) => read(link, 'jse_info') || read(link, 'info'))
      .filter((own) => tagOf(own) === '[object Object]')
      .reduceRight(copyInto, {}) as ErrorInfo;
  }

  static fullStack(err: unknown): string {
    return chainOf(err)
      .map((link) => (read(link, 'stack') as string) || headerOf(link))
      .join('\ncaused by: ');
  }

  static findCauseByName(err: unknown, wanted: string): Error | null {
    const named = chainOf(err).filter((link) => read(link, 'name') === wanted);
    return named.length > 0 ? (named[0] as Error) : null;
  }

  static hasCauseWithName(err: unknown, wanted: string): boolean {
    return VError.findCauseByName(err, wanted) !== null;
  }

  static errorFromList<T extends Error>(errors: T[]): T | MultiError | null {
    return errors.length > 1 ? multiErrorOf(errors) : errors[0] || null;
  }

  static errorForEach(err: unknown, visit: (member: Error) => void): void {
    const isList = /^(Aggregate|Multi)Error$/.test(read(err, 'name') as string);
    const list = read(err, 'ase_errors') || (isList && read(err, 'errors'));
    const members = (Array.isArray(list) ? list : [err]) as Error[];
    members.slice().forEach((member) => visit(member));
  }
}
copyInto(VError.prototype, { name: 'VError' });
hide(VError.prototype, 'toString', function toString(this: Error): string {
  return headline(this);
});

/** A VError that formats no `null` or `undefined`. */
export class SError extends VError {}
SError.initialise = (error, args, caller): void => {
  fill(error, args, { constructorOpt: caller, strict: true });
};

/** A VError that has its cause's text in `toString()`, not in `message`. */
export class WError extends VError {}
WError.initialise = (error, args, caller): void => {
  fill(error, args, { constructorOpt: caller, skipCauseMessage: true });
};
copyInto(WError.prototype, { name: 'WError' });
hide(WError.prototype, 'toString', function toString(this: Error): string {
  const link = linkBelow(this);
  if (link === undefined || messageOf(link) === '') {
    return headline(this);
  }
  const text = isError(link) ? link.toString() : headerOf(link);
  return `${headline(this)}; caused by ${text}`;
});

interface List extends VError {
  errors: Error[];
}

const ListBase = VError as unknown as new (errors: readonly unknown[]) => List;

const LISTED_ERRORS = aliasOf('errors');

/** `new MultiError(errors)` stands for them all. The first is its cause. */
export class MultiError extends ListBase {
  static initialise(error: Error, [errors]: unknown[], caller?: unknown): void {
    if (!Array.isArray(errors) || errors.length === 0) {
      throw new TypeError('MultiError needs an array of at least one error');
    }
    hide(error, 'errors', errors);
    Object.defineProperty(error, 'ase_errors', LISTED_ERRORS);
    const count = errors.length > 1 ? `${errors.length} errors` : '1 error';
    const args = [{ cause: errors[0] as unknown }, `first of ${count}`];
    fill(error, args, { constructorOpt: caller });
  }
}
copyInto(MultiError.prototype, { name: 'MultiError' });

VError.VError = VError;
VError.SError = SError;
VError.WError = WError;
VError.MultiError = MultiError;

// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace VError {
  type VError = InstanceType<typeof VError>;
  type SError = InstanceType<typeof SError>;
  type WError = InstanceType<typeof WError>;
  type MultiError = InstanceType<typeof MultiError>;
  type Info = ErrorInfo;
  type Options = ErrorSettings;
}

// A spread of verror has its helpers, and a class doesn't list its own.
function listStatics(): void {
  Object.getOwnPropertyNames(VError)
    .filter((key) => typeof read(VError, key) === 'function')
    .forEach((key) => Object.defineProperty(VError, key, { enumerable: true }));
}
listStatics();

// A class can't be called, so these two serve `util.inherits` subclasses.
function applyClass(
  this: typeof VError,
  error: unknown,
  args: unknown = []
): VError {
  const list = Array.prototype.slice.call(args) as unknown[];
  if (!(error instanceof this)) {
    return new this(...list);
  }
  this.initialise(error, list, error.constructor);
  return error;
}
hide(VError, 'apply', applyClass);
hide(
  VError,
  'call',
  function call(this: typeof VError, ...args: unknown[]): VError {
    return applyClass.call(this, args[0], args.slice(1));
  }
);

function multiErrorOf(errors: Error[]): MultiError {
  return new MultiError(errors);
}

// The fields have verror's names, so that logs and dependencies find them.
function fill(error: Error, args: unknown[], preset: Given): void {
  const [first] = args;
  const isText = typeof first === 'string';
  const isOptions = typeof first === 'object' && first && !isError(first);
  const given = (isOptions ? first : { cause: first }) as Given;
  const link = isText || given.cause === null ? undefined : given.cause;
  const strict = given.strict || preset.strict;
  const text = shortMessageOf({ args: isText ? args : args.slice(1), strict });
  const quotes = link && !given.skipCauseMessage && !preset.skipCauseMessage;

  if (given.name) {
    assign(error, 'name', given.name);
  }
  assign(error, 'jse_shortmsg', text);
  if (link !== undefined) {
    hide(error, 'cause', link);
    Object.defineProperty(error, 'jse_cause', LISTED_CAUSE);
  }
  assign(error, 'jse_info', given.info ? copyInto({}, given.info) : {});
  assign(error, 'message', quotes ? `${text}: ${messageOf(link)}` : text);

  const caller = given.constructorOpt || preset.constructorOpt;
  const capture = caller && read(Error, 'captureStackTrace');
  if (capture) {
    (capture as (...args: unknown[]) => void)(error, caller);
  }
}

// Redefining this, after the classes, makes an error quicker to make in V8.
Object.defineProperty(VError, 'initialise', { enumerable: true });

function assign(target: unknown, key: string, value: unknown): void {
  try {
    (target as Record<string, unknown>)[key] = value;
  } catch (err) {
    // A subclass may have only a getter for the field.
    if (!(err instanceof TypeError)) {
      throw err;
    }
  }
}

interface Format {
  args: unknown[];
  strict: unknown;
}

function shortMessageOf(format: Format): string {
  const [text] = format.args;
  if (typeof text !== 'string') {
    return format.args.length > 0 ? messageOf(text) : '';
  }
  if (format.args.length > 1) {
    return printf(text, format.args.slice(1), format.strict);
  }
  return text.replace(/%%/g, '%');
}

// The usual format has a `%s` for each string and a `%d` for each number.
function quickPrintf(format: string, values: unknown[]): string | false {
  let text = '';
  let from = 0;
  for (const value of values) {
    const at = format.indexOf('%', from);
    const kind = at >= 0 && format.charAt(at + 1);
    if (kind === 's' && typeof value === 'string') {
      text += format.slice(from, at) + value;
    } else if (kind === 'd' && typeof value === 'number') {
      text += format.slice(from, at) + String(Math.floor(value));
    } else {
      return false;
    }
    from = at + 2;
  }
  return format.indexOf('%', from) < 0 && text + format.slice(from);
}

const DIRECTIVE =
  /%%|%[-+ #0']*(?:[1-9]\d*)?(?:\.[1-9]\d*)?[hjlLtz]*?[ac-gijopr-suxACE-GSX]/g;

const PRINTABLE = /^%([-+0]*)([1-9]\d{0,5})?[hjlLtz]*([dfjrsx])$/;

// A `%` that can't be formatted stays as it was typed. The number of values
// tells which doubtful directives, such as that of 'a%20dog', were meant.
function printf(format: string, values: unknown[], strict: unknown): string {
  const quick = quickPrintf(format, values);
  if (quick) {
    return quick;
  }
  const directives: string[] = format.match(DIRECTIVE) || [];
  const printable = directives.filter((text) => PRINTABLE.test(text));
  let surplus = values.length - printable.length;
  return format.replace(DIRECTIVE, (text) => {
    const parts = PRINTABLE.exec(text);
    const isEncoded = /^%[\da-f]{2}/i.test(text);
    if (text === '%%') {
      return '%';
    }
    if (parts && surplus < 0 && isEncoded) {
      surplus += 1;
    } else if (parts && values.length > 0) {
      const value = values.shift();
      const isNamed = !strict && (value === undefined || value === null);
      return attempt(
        () => convert(isNamed ? String(value) : value, parts),
        () => text
      );
    } else if (!parts && surplus > 0 && !isEncoded && !/ /.test(text)) {
      surplus -= 1;
      values.shift();
    }
    return text;
  });
}

function convert(value: unknown, parts: string[]): string {
  const [, flags = '', width, kind] = parts;
  if (kind === 'j') {
    return inspect(value, false, Number(width) || 10);
  }
  if (kind === 'r') {
    return describeException(value);
  }
  const shown = kind === 'd' ? Math.floor(value as number) : (value as number);
  const text = kind === 'x' ? shown.toString(16) : shown.toString();
  const missing = Math.max(Number(width) - text.length || 0, 0);
  const padding = Array(missing + 1).join(/0/.test(flags) ? '0' : ' ');
  const isSigned = /\+/.test(flags) && (kind === 'd' || kind === 'f');
  const sign = isSigned && shown > 0 ? '+' : '';
  return sign + (/-/.test(flags) ? text + padding : padding + text);
}

function describeException(err: unknown): string {
  if (!(err instanceof Error)) {
    throw new TypeError('%r needs an error');
  }
  const kind = read(err.constructor, 'name') as string;
  const text = `EXCEPTION: ${kind}: ${String(err.stack)}`;
  const link = 'jse_shortmsg' in err ? linkBelow(err) : undefined;
  return link ? `${text}\nCaused by: ${describeException(link)}` : text;
}

function chainOf(err: unknown): unknown[] {
  const links = [err];
  let link = linkBelow(err);
  while (link !== undefined && links.indexOf(link) < 0) {
    links.push(link);
    link = linkBelow(link);
  }
  return links;
}

function linkBelow(err: unknown): unknown {
  // A function that is the error's own `cause` is a value that was thrown.
  const link = hasOwn(err, 'cause')
    ? read(err, 'cause')
    : readOrCall(err, 'cause');
  return link === null ? undefined : link;
}

// The errors of packages that still use verror have methods.
function readOrCall(err: unknown, key: string): unknown {
  const field = read(err, key);
  return typeof field === 'function' ? (field.call(err) as unknown) : field;
}

function headline(error: Error): string {
  const own = hasOwn(error, 'name') && error.name;
  const kind = own || (read(error.constructor, 'name') as string) || error.name;
  return error.message ? `${kind}: ${error.message}` : kind;
}

function headerOf(value: unknown): string {
  return [read(value, 'name'), messageOf(value)].filter(Boolean).join(': ');
}

function messageOf(value: unknown): string {
  const message = read(value, 'message');
  if (typeof message === 'string') {
    return message;
  }
  const isData = tagOf(value) === '[object Object]';
  const print = isData ? JSON.stringify : String;
  return attempt(
    () => print(value),
    () => tagOf(value)
  );
}

function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === '[object Error]';
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

function hasOwn(value: unknown, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(Object(value), key);
}

function read(value: unknown, key: string): unknown {
  return (Object(value) as Record<string, unknown>)[key];
}

type Recover = (err: unknown) => string;

function attempt(action: () => string, recover: Recover): string {
  try {
    return action();
  } catch (err) {
    return recover(err);
  }
}

function copyInto<Target>(target: Target, source: unknown): Target {
  Object.keys(Object(source || []) as Given).forEach((key) => {
    hide(target, key, read(source, key));
    Object.defineProperty(target, key, { enumerable: true });
  });
  return target;
}

function hide(target: unknown, key: string, value: unknown): void {
  const field = { value, writable: true, configurable: true };
  Object.defineProperty(target, key, field);
}

function aliasOf(key: string): PropertyDescriptor {
  return {
    get(): unknown {
      return read(this, key);
    },
    set(value: unknown): void {
      hide(this, key, value);
    },
    enumerable: true,
    configurable: true,
  };
}

// For code that was written for verror/native.
function addNativeField(key: string, get: (err: unknown) => unknown): void {
  Object.defineProperty(VError.prototype, key, {
    get(): unknown {
      return get(this);
    },
    set(value: unknown): void {
      copyInto(this, { [key]: value });
    },
  });
}
addNativeField('info', (err) => VError.info(err));
addNativeField('shortMessage', (err) => read(err, 'jse_shortmsg'));

interface Fields {
  info: ErrorInfo;
  shortMessage: string;
}

// Lets `instanceof` accept the errors of another class of this name, such as
// those that a dependency makes with verror.
export function acceptNamesakes(
  ours: { prototype: Error },
  className: string
): void {
  function accepts(this: { prototype: Error }, err: unknown): boolean {
    let link = err;
    while (link instanceof Error) {
      link = Object.getPrototypeOf(link) as unknown;
      const names = [
        read(link, 'name'),
        read(read(link, 'constructor'), 'name'),
      ];
      if (
        link === this.prototype ||
        (this === ours && names.indexOf(className) >= 0)
      ) {
        return true;
      }
    }
    return false;
  }
  hide(ours, Symbol.hasInstance, accepts);
}
