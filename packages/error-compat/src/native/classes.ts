import { chain } from '@causeway/core';
import {
  defineHidden,
  findInChain,
  isCause,
  isObject,
  joinStacks,
  messageOf,
  nativeClass,
  printable,
  read,
  readEntries,
  stackOf,
  textOf,
  type Fields,
  type NativeClass,
} from '@causeway/core/internal';
import { assertMembers } from '../assert';
import Legacy from '../index';
import { fillMessage, infoLookup, multiErrorMessage } from '../v10/message';
import type { Link } from '../v10/shapes';
import {
  fullTypeOf,
  jsonOf,
  noteUnpatched,
  type Methods,
  type Unpatched,
} from '../v10/wrapped-chain';
import { infoOfChain } from './info';
import { standIn } from './stand-in';

type Wrapper = Link & Methods;
type WrapperArgs = [message: string, cause: unknown, info?: Fields];

const orEmpty = (info: unknown): Fields => (isObject(info) ? info : {});

/** An error's `name` and `type` come from the name of its class. */
function fill(error: Link, { info }: { info: unknown; message: string }): void {
  error.name = error.constructor.name;
  error.type = Legacy.getTypeName(error.name);
  error.__info = orEmpty(info);
}

/** Gives a class the statics of the default entry's, with these in place of some. They are not enumerable. */
function withStatics<Class extends object, Statics extends object>(
  Class: Class,
  legacyClass: object,
  statics: Statics & ThisType<Class>,
): Class & Statics {
  for (const [key, value] of Object.entries(statics)) defineHidden(Class, key, value);
  return Object.setPrototypeOf(Class, legacyClass);
}

function infoMethods(): unknown[] {
  return [unpatched.methods().info, legacyUnpatched.methods().info];
}

export function fullStack(err: unknown): string {
  return joinStacks(chain(err), '\nCaused by: ', stackOf);
}

export const StructuredError = withStatics(
  nativeClass({
    name: Legacy.SError.name,
    parent: Legacy.SError,
    legacyClass: Legacy.SError,
    read: ([message, info]: [string, Fields?]) => ({ message: textOf(message), info }),
    fill,
  }),
  Legacy.SError,
  {
    getInfo(error: unknown): Fields {
      const own =
        isObject(error) && !read(error, 'info') ? Object.fromEntries(readEntries(error)) : {};
      return { ...infoOfChain(error, infoMethods()), ...own };
    },
    create(template: string, info?: Fields): Error {
      const text = textOf(template);
      return new this(info ? fillMessage(text, (name) => printable(read(info, name))) : text, info);
    },
  },
);

const WrapperClass: NativeClass<Wrapper, WrapperArgs> = nativeClass({
  name: Legacy.WError.name,
  parent: Legacy.WError,
  legacyClass: Legacy.WError,
  read: ([message, cause, info]: WrapperArgs) => ({ message: textOf(message), cause, info }),
  fill: (error: Wrapper, parts) => fill(error, parts),
  members: {
    // Hides the inherited method from an error that has no cause.
    cause: undefined,
    get __cause(): Error | undefined {
      return isCause(this.cause) ? standIn(this.cause) : undefined;
    },
    fullType(): string {
      return fullTypeOf(this, unpatched.methods());
    },
    info(): Fields {
      if (unpatched.isFullInfoReplaced()) return WrappedError.fullInfo(this.cause, this.__info);
      return infoOfChain(this, infoMethods(), true);
    },
    toJSON(): Fields {
      return jsonOf(this, unpatched.methods(), (link) => link.cause);
    },
  },
});

export const WrappedError = withStatics(WrapperClass, Legacy.WError, {
  fullStack,
  findCauseByName: findInChain,
  fullInfo(cause: unknown, info?: Fields): Fields {
    return { ...infoOfChain(cause, infoMethods()), ...info };
  },
  wrap(template: string, cause: unknown, info?: Fields): Error {
    const lookUp = infoLookup({
      own: unpatched.isFullInfoReplaced() ? undefined : info,
      ofWholeChain: () => WrappedError.fullInfo(cause, info),
    });
    const text = fillMessage(textOf(template), (name) => printable(lookUp(name)));
    const showsCause = isCause(cause) && !read(info, 'skipCauseMessage');
    return new this(showsCause ? `${text}: ${messageOf(cause)}` : text, cause, info);
  },
});

export const MultiError = withStatics(
  nativeClass({
    name: Legacy.MultiError.name,
    parent: Legacy.MultiError,
    legacyClass: Legacy.MultiError,
    read([errors]: [unknown[]]) {
      const members = Array.isArray(errors) ? errors.map(standIn) : errors;
      assertMembers(members);
      return {
        message: multiErrorMessage(members.length, messageOf(members[0])),
        cause: errors[0],
        errors,
        members,
      };
    },
    fill(error: Link, { errors, members }) {
      defineHidden(error, '__errors', members);
      defineHidden(error, 'errors', errors);
      error.name = error.constructor.name;
      error.type = [error.name, textOf(read(members[0], 'name'))]
        .map(Legacy.getTypeName)
        .join('--');
    },
  }),
  Legacy.MultiError,
  {
    errorFromList(errors: unknown[]): unknown {
      return errors.length > 1 ? new this(errors) : (errors[0] ?? null);
    },
  },
);

const unpatched: Unpatched = noteUnpatched(WrappedError);
const legacyUnpatched = noteUnpatched(Legacy.WError);
