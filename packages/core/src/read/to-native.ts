import { setCause } from '../native/construct';
import { defineField, defineHidden } from '../object/define';
import { attempt, hasHidden, readEntries } from '../object/safely';
import { hasOwn, isObject, type Fields } from '../object/shape';
import { withoutCapture } from '../stack/capture';
import { allowance } from './allowance';
import { causeOf } from './cause-of';
import { chain, MAX_LINKS } from './chain';
import { currentStackOf } from './current-stack';
import { headerOf, nameOf } from './describe';
import { exposureReader, type Exposure } from './exposure';
import { addOwnInfo, isRecord } from './info-of';
import { memberListOf, membersAmong, suppressedBy } from './members';
import { shortMessageReader } from './short-message';
import { walkTree } from './tree';

/**
 * A copy of the chain as real errors with a standard `cause` and short messages. Names, stacks and
 * fields such as `code` are kept. `info` is merged on the outermost error, and each link's own on
 * the others. A cause that is a primitive stays as it is, and `err` is not changed. A field that a
 * link's `toJSON` leaves out is not enumerable in the copy.
 *
 * @example
 * const native = toNative(new VError(new Error('disk full'), 'save failed'));
 * native.message; // 'save failed'
 * native.cause.message; // 'disk full'
 */
export function toNative(err: unknown): Error {
  const shortMessageOf = shortMessageReader();
  const exposureOf = exposureReader();
  const mayCompare = allowance();
  const copies = new Map<unknown, { copy: Error & Fields; cause: unknown } & Exposure>();
  for (const { link } of walkTree(err)) {
    if (copies.size > 0 && !isObject(link)) continue;
    const cause = causeOf(link);
    const exposure = exposureOf(link);
    const copy = copyLink(link, shortMessageOf(link, cause).text, exposure);
    defineHidden(copy, 'stack', currentStackOf(link, mayCompare) ?? headerOf(copy));
    copies.set(link, { copy, cause, ...exposure });
  }
  const merged = chain(err).reduceRight<object>(
    (info, link) => addOwnInfo(info, { info: copies.get(link)?.info }),
    {},
  );

  const copyOf = (link: unknown): unknown => copies.get(link)?.copy ?? link;
  // Errors that share a list share its copy.
  const lists = new Map<unknown[], unknown>();
  for (const [link, { copy, cause, hidden, info }] of copies) {
    addInfo(copy, copy === copyOf(err) ? merged : info);
    if (cause !== undefined) setCause(copy, copyOf(cause));
    // Enumerable, unlike the engine's, since no serializer looks for these two.
    for (const [key, error] of suppressedBy(link)) defineField(copy, key, copyOf(error));
    const found = memberListOf(link);
    if (!found) continue;
    // Serializers read `errors` even if it is not enumerable, so hidden data must not be in it.
    const list = hidden.some(([key]) => key === 'errors') ? membersAmong(link, found) : found;
    if (!lists.has(list))
      lists.set(
        list,
        attempt(() => list.slice(0, MAX_LINKS).map(copyOf)),
      );
    addMembers(copy, list, lists.get(list));
  }
  return copyOf(err) as Error;
}

function copyLink(link: unknown, message: string, { shown, hidden }: Exposure): Error & Fields {
  const name = nameOf(link) ?? 'Error';
  const copy = withoutCapture(() => createError(link, name, message));
  if (copy.name !== name) defineHidden(copy, 'name', name);
  for (const [key, value] of hidden) if (key !== 'errors') defineHidden(copy, key, value);
  for (const [key, value] of shown) defineField(copy, key, value);
  return copy as Error & Fields;
}

// Where the program has put something else under the usual name, these two fall back on verror's
// names, which the readers know as well.
function addInfo(copy: Error & Fields, info: object): void {
  if (Object.keys(info).length === 0) return;
  if (!hasOwn(copy, 'info')) defineField(copy, 'info', info);
  else if (isRecord(copy.info) && !hasHidden(copy, 'info'))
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
