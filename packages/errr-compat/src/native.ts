import { causeOf } from '@causeway/core';
import {
  asError,
  attempt,
  defineHidden,
  headerOf,
  keepName,
  printable,
  readString,
  setCause,
} from '@causeway/core/internal';
import type { BuiltError } from './state';
import Builder from './lib/base';
import FromError from './lib/from-error';
import FromMessage from './lib/from-message';

/** The first appended error becomes the cause. Where there are more, `errors` holds them all. */
function linkAppended(error: BuiltError, appended: unknown[] = []): BuiltError {
  const existing = causeOf(error);
  const others = appended.filter((earlier) => earlier !== error && earlier !== existing);
  if (existing === undefined) setCause(error, others[0]);
  const hasMore = others.length > (existing === undefined ? 1 : 0);
  // A list of the program's own, from `.set('errors', ...)`, is not ours to change.
  if (hasMore && !Object.prototype.propertyIsEnumerable.call(error, 'errors')) {
    const listed = Array.isArray(error.errors) ? error.errors : [];
    defineHidden(error, 'errors', [...new Set([...listed, ...others])]);
  }
  return error;
}

/** What each builder was given to append. Its `_appendTo_` has only errors, for their stacks and values. */
const thrownValues = new WeakMap<Builder, unknown[]>();

function append<Self extends Builder>(builder: Self, thrown: unknown): Self {
  // Programs write `appendTo(retried && first)`, which the default entry ignores too.
  if (!thrown) return builder;
  if (!thrownValues.has(builder)) thrownValues.set(builder, []);
  thrownValues.get(builder)?.push(thrown);
  const hasStack = readString(thrown, 'stack') !== undefined;
  builder._appendTo_.push((hasStack ? thrown : asError(headerOf(thrown))) as BuiltError);
  return builder;
}

class NativeFromMessage extends FromMessage {
  override appendTo(thrown: unknown): this {
    return append(this, thrown);
  }

  override _build_(): BuiltError {
    // Not through `super`, whose frame would take the place of one of the caller's.
    const error = Builder.prototype._build_.call(this, new Error(this._message_) as BuiltError);
    return linkAppended(error, thrownValues.get(this));
  }
}

class NativeFromError extends FromError {
  override appendTo(thrown: unknown): this {
    return append(this, thrown);
  }

  override _build_(): BuiltError {
    return linkAppended(super._build_(), thrownValues.get(this));
  }
}

class Errr {
  static newError(message?: string, templateParams?: unknown): FromMessage {
    // `%j` throws on a BigInt, and `%s` on a failing `toString`. The message then stays as typed.
    const builder =
      attempt(() => new NativeFromMessage(message, templateParams)) ??
      new NativeFromMessage(message, undefined);
    builder._message_ = printable(builder._message_) as string;
    return builder;
  }

  static fromError(err: unknown): FromError {
    return new NativeFromError(asError(err) as BuiltError);
  }
}

export default keepName(Errr, 'Errr');
