import { isError, keepName, type Fields } from '@causeway/core/internal';
import { assertThat } from '../assert';
import { findCauseByName, fullStack } from './helpers';
import { fillMessage, infoLookup } from './message';
import { infoOfAny } from './plain-error';
import type { Link } from './shapes';
import { assertMessageAndInfo, assertTemplate, NO_INFO } from './structured-error';
import { getTypeName } from './type-name';
import { fullTypeOf, jsonOf, mergeInfo, noteUnpatched, runOf } from './wrapped-chain';

const callCause = (link: Link): Link => (link as WrappedError).cause();

export class WrappedError extends Error {
  type: string;
  __info: Fields;
  __cause: Link;

  constructor(message: string, cause: Error, info: Fields) {
    super(message);
    assertMessageAndInfo(message, info);
    assertThat(isError(cause), 'isError(cause)');
    this.name = this.constructor.name;
    this.type = getTypeName(this.name);
    this.__info = info;
    this.__cause = cause;
  }

  fullType(): string {
    return fullTypeOf(this, unpatched.methods());
  }

  // @ts-expect-error -- a method, where Error has a property: what `/native` is there to mend
  override cause(): Link {
    return this.__cause;
  }

  info(): Fields {
    if (unpatched.isFullInfoReplaced()) return WrappedError.fullInfo(this.cause(), this.__info);
    const { links, override: rest } = runOf(this, unpatched.methods(), 'info', callCause);
    return mergeInfo(links, infoOfAny(rest));
  }

  toJSON(): Fields {
    return jsonOf(this, unpatched.methods(), callCause);
  }

  static get type(): string {
    return getTypeName(this.name);
  }

  static fullStack(err: Error): string {
    return fullStack(err);
  }

  static findCauseByName(err: Error, name: string): Error | null {
    return findCauseByName(err, name);
  }

  static fullInfo(cause: Link | undefined, info: Fields | undefined): Fields {
    return { ...infoOfAny(cause), ...info };
  }

  static wrap(template: string, cause: Error, info?: Fields): WrappedError {
    assertTemplate(template);
    assertThat(isError(cause), 'isError(cause)');
    const lookUp = infoLookup({
      own: unpatched.isFullInfoReplaced() ? undefined : info,
      ofWholeChain: () => WrappedError.fullInfo(cause, info),
    });
    const text = fillMessage(template, lookUp);
    const skipsCause = info && Reflect.get(info, 'skipCauseMessage');
    return new this(skipsCause ? text : text + ': ' + cause.message, cause, info || NO_INFO);
  }
}

keepName(WrappedError, 'WrappedError');

const unpatched = noteUnpatched(WrappedError);
