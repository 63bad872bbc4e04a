import { chain } from '@causeway/core';
import {
  acceptInstancesOf,
  asError,
  assignOwn,
  attempt,
  defineHidden,
  findInChain,
  isCause,
  isError,
  isObject,
  joinStacks,
  keepName,
  messageOf,
  printable,
  read,
  setCause,
  stackOf,
  textOf,
  type Fields,
} from '@causeway/core/internal';
import { fillMessage, lookUpIn } from '../v10/message';
import type { Link } from '../v10/shapes';
import { fullTypeOf, jsonOf, ownMethodsOf } from '../v10/wrapped-chain';
import { infoOfChain } from './info';
import Legacy from '../index';

const orEmpty = (info: unknown): Fields => (isObject(info) ? info : {});

/** The library's own methods read the cause as an error, so any other value gets a stand-in. */
function standIn(value: unknown): Error {
  if (attempt(() => isError(value))) return value as Error;
  const readable = asError(value);
  return isError(readable) ? readable : assignOwn(asError(messageOf(value)), value);
}

function isWrapper(link: unknown): boolean {
  const info = read(link, 'info');
  return info !== undefined && (info === ownMethods().info || info === legacyMethods().info);
}

export function fullStack(err: unknown): string {
  return joinStacks(chain(err), '\nCaused by: ', stackOf);
}

export class StructuredError extends Legacy.SError {
  constructor(message: string, info?: Fields) {
    super(textOf(message), orEmpty(info));
  }

  static override getInfo(error: Link | undefined): Fields {
    return { ...infoOfChain(error, isWrapper), ...(read(error, 'info') ? {} : error) };
  }

  static override create(template: string, info?: Fields): StructuredError {
    const text = textOf(template);
    return new this(info ? fillMessage(text, (name) => printable(read(info, name))) : text, info);
  }
}

// It inherits from its twin only by its prototype, since that one's constructor insists on an error.
export class WrappedError extends Error {
  type: string;
  __info: Fields;

  constructor(message: string, cause: unknown, info?: Fields) {
    super(textOf(message), isCause(cause) ? { cause } : undefined);
    this.name = this.constructor.name;
    this.type = Legacy.getTypeName(this.name);
    this.__info = orEmpty(info);
  }

  get __cause(): Error | undefined {
    return isCause(this.cause) ? standIn(this.cause) : undefined;
  }

  fullType(): string {
    return fullTypeOf(this, ownMethods());
  }

  info(): Fields {
    if (!ownMethods().info) return WrappedError.fullInfo(this.cause, this.__info);
    return infoOfChain(this, (link) => link === this || isWrapper(link));
  }

  toJSON(): Fields {
    return jsonOf(this, ownMethods(), (link) => link.cause);
  }

  static get type(): string {
    return Legacy.getTypeName(this.name);
  }

  static fullStack = fullStack;
  static findCauseByName = findInChain;

  static fullInfo(cause: unknown, info?: Fields): Fields {
    return { ...infoOfChain(cause, isWrapper), ...info };
  }

  static wrap(template: string, cause: unknown, info?: Fields): WrappedError {
    const lookUp = lookUpIn(ownMethods().info && info, () => WrappedError.fullInfo(cause, info));
    const text = fillMessage(textOf(template), (name) => printable(lookUp(name)));
    const showsCause = isCause(cause) && !read(info, 'skipCauseMessage');
    return new this(showsCause ? `${text}: ${messageOf(cause)}` : text, cause, info);
  }
}

export class MultiError extends Legacy.MultiError {
  constructor(errors: unknown[]) {
    super(Array.isArray(errors) ? errors.map(standIn) : errors);
    defineHidden(this, '__errors', this.__errors);
    defineHidden(this, 'errors', errors);
    setCause(this, errors[0]);
  }

  static override errorFromList(errors: Error[]): Error | null {
    return errors.length > 1 ? new this(errors) : (errors[0] ?? null);
  }
}

const ownMethods = ownMethodsOf(WrappedError);
const legacyMethods = ownMethodsOf(Legacy.WError);

Object.setPrototypeOf(WrappedError.prototype, Legacy.WError.prototype);
// Hides the inherited method from an error that has no cause.
defineHidden(WrappedError.prototype, 'cause', undefined);

// An error's `name` and `type` come from the name of its class.
for (const [native, legacy] of [
  [StructuredError, Legacy.SError],
  [WrappedError, Legacy.WError],
  [MultiError, Legacy.MultiError],
] as const) {
  acceptInstancesOf(keepName(native, legacy.name), legacy);
}
