import { setCause } from '../native/construct';
import { assign } from '../object/assign';
import { defineHidden } from '../object/define';
import { isObject } from '../object/shape';
import { withoutCapture } from '../stack/capture';
import { causeOf } from './cause-of';
import { headerOf } from './describe';
import { addOwnInfo, infoOf } from './info-of';
import { membersOf } from './members';
import { ownFieldsOf } from './own-fields';
import { attempt, readString } from './safely';
import { shortMessageOf } from './short-message';
import { walkTree } from './tree';

/**
 * A copy of the chain as real errors with a standard `cause` and short messages. Names, stacks and
 * fields such as `code` are kept. `info` is merged on the outermost error, and each link's own on
 * the others. A cause that is a primitive stays as it is, and `err` is not changed.
 *
 * @example
 * const native = toNative(new VError(new Error('disk full'), 'save failed'));
 * native.message; // 'save failed'
 * native.cause.message; // 'disk full'
 */
export function toNative(err: unknown): Error {
  const copies = new Map<unknown, { copy: Error; cause: unknown; members: unknown[] }>();
  for (const { link } of walkTree(err)) {
    const isOutermost = copies.size === 0;
    if (!isOutermost && !isObject(link)) continue;
    const cause = causeOf(link);
    const info = isOutermost ? infoOf(link) : addOwnInfo({}, link);
    copies.set(link, { copy: copyLink(link, cause, info), cause, members: membersOf(link) });
  }

  const copyOf = (link: unknown): unknown => copies.get(link)?.copy ?? link;
  for (const { copy, cause, members } of copies.values()) {
    setCause(copy, copyOf(cause));
    if (members.length > 0) defineHidden(copy, 'errors', members.map(copyOf));
  }
  return copyOf(err) as Error;
}

function copyLink(link: unknown, cause: unknown, info: object): Error {
  const name = readString(link, 'name') ?? 'Error';
  const message = shortMessageOf(link, cause);
  const copy = withoutCapture(() => createError(link, name, message));
  if (copy.name !== name) defineHidden(copy, 'name', name);
  defineHidden(copy, 'stack', readString(link, 'stack') ?? headerOf(copy));
  if (isObject(link)) for (const [key, value] of ownFieldsOf(link)) assign(copy, key, value);
  if (Object.keys(info).length > 0) assign(copy, 'info', info);
  return copy;
}

function createError(link: unknown, name: string, message: string): Error {
  // By name too, for errors of another realm.
  const isA = (type: ErrorConstructor | AggregateErrorConstructor): boolean =>
    name === type.name || attempt(() => link instanceof type) === true;
  if (isA(AggregateError)) return new AggregateError([], message);
  const builtIns = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];
  return new (builtIns.find(isA) ?? Error)(message);
}
