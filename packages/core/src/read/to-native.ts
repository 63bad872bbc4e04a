import { setCause } from '../native/construct';
import { defineField, defineHidden } from '../object/define';
import { attempt, readEntries } from '../object/safely';
import { hasOwn, isObject, type Fields } from '../object/shape';
import { withoutCapture } from '../stack/capture';
import { causeOf } from './cause-of';
import { MAX_LINKS } from './chain';
import { headerOf, nameOf, ownStackOf } from './describe';
import { addOwnInfo, infoOf, isRecord } from './info-of';
import { memberListOf } from './members';
import { ownFieldsOf } from './own-fields';
import { shortMessageReader } from './short-message';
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
  const shortMessageOf = shortMessageReader();
  const copies = new Map<unknown, { copy: Error; cause: unknown }>();
  for (const { link } of walkTree(err)) {
    const isOutermost = copies.size === 0;
    if (!isOutermost && !isObject(link)) continue;
    const cause = causeOf(link);
    const copy = copyLink(link, shortMessageOf(link, cause));
    addInfo(copy, isOutermost ? infoOf(link) : addOwnInfo({}, link));
    copies.set(link, { copy, cause });
  }

  const copyOf = (link: unknown): unknown => copies.get(link)?.copy ?? link;
  // Errors that share a list share its copy.
  const lists = new Map<unknown[], unknown>();
  for (const [link, { copy, cause }] of copies) {
    if (cause !== undefined) setCause(copy, copyOf(cause));
    const list = memberListOf(link);
    if (!list) continue;
    if (!lists.has(list))
      lists.set(
        list,
        attempt(() => list.slice(0, MAX_LINKS).map(copyOf)),
      );
    addMembers(copy, list, lists.get(list));
  }
  return copyOf(err) as Error;
}

function copyLink(link: unknown, message: string): Error & Fields {
  const name = nameOf(link) ?? 'Error';
  const copy = withoutCapture(() => createError(link, name, message));
  if (copy.name !== name) defineHidden(copy, 'name', name);
  defineHidden(copy, 'stack', ownStackOf(link) ?? headerOf(copy));
  if (isObject(link)) for (const [key, value] of ownFieldsOf(link)) defineField(copy, key, value);
  return copy as Error & Fields;
}

// Where the program has put something else under the usual name, these two fall back on verror's
// names, which the readers know as well.
function addInfo(copy: Error & Fields, info: object): void {
  if (Object.keys(info).length === 0) return;
  if (!hasOwn(copy, 'info')) defineField(copy, 'info', info);
  else if (isRecord(copy.info))
    copy.info = { ...info, ...Object.fromEntries(readEntries(copy.info)) };
  else defineField(copy, 'jse_info', info);
}

function addMembers(copy: Error, list: unknown[], copied: unknown): void {
  const isField = Object.prototype.propertyIsEnumerable.call(copy, 'errors');
  if (!isField) defineHidden(copy, 'errors', copied);
  else if (Reflect.get(copy, 'errors') === list) defineField(copy, 'errors', copied);
  else defineHidden(copy, 'ase_errors', copied);
}

function createError(link: unknown, name: string, message: string): Error {
  // By name too, for errors of another realm.
  const isA = (type: ErrorConstructor | AggregateErrorConstructor): boolean =>
    name === type.name || attempt(() => link instanceof type) === true;
  // Node 14 has none.
  if (typeof AggregateError === 'function' && isA(AggregateError))
    return new AggregateError([], message);
  const builtIns = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];
  return new (builtIns.find(isA) ?? Error)(message);
}
