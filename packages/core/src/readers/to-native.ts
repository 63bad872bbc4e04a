import { setCause } from '../chain/construct';
import { defineField, defineHidden } from '../support/object/define';
import { attempt } from '../support/object/safely';
import { isObject, type Fields } from '../support/object/shape';
import { withoutCapture } from '../stack/capture';
import { causeOf } from './cause-of';
import { chain, MAX_LINKS } from './chain';
import { SPARE_MEMBERS_FIELD } from './libraries/index';
import { currentStacks } from './link/current-stack';
import { headerOf, nameOf } from './link/describe';
import { exposureReader, type Exposure } from './link/exposure';
import { addInfo, mergeInfo } from './link/copy-info';
import { memberListOf, membersAmong, suppressedBy } from './link/members';
import { shortMessageReader } from './link/short-message';
import { walkTree } from './walk/tree';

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
  const walk = [...walkTree(err)];
  const stacks = currentStacks(walk);
  const copies = new Map<unknown, { copy: Error & Fields; cause: unknown } & Exposure>();
  for (const { link } of walk) {
    if (copies.size > 0 && !isObject(link)) continue;
    const cause = causeOf(link);
    const exposure = exposureOf(link);
    const copy = copyLink(link, shortMessageOf(link, cause).text, exposure);
    defineHidden(copy, 'stack', stacks.get(link) ?? headerOf(copy));
    copies.set(link, { copy, cause, ...exposure });
  }
  const merged = mergeInfo(chain(err).map((link) => copies.get(link)));

  const copyOf = (link: unknown): unknown => copies.get(link)?.copy ?? link;
  // Errors that share a list share its copy.
  const lists = new Map<unknown[], unknown>();
  for (const [link, { copy, cause, hidden, ...info }] of copies) {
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

/** Where the program has other data in `errors`, the list goes in another field that the readers look in. */
function addMembers(copy: Error, list: unknown[], copied: unknown): void {
  const isField = Object.prototype.propertyIsEnumerable.call(copy, 'errors');
  if (!isField) defineHidden(copy, 'errors', copied);
  else if (Reflect.get(copy, 'errors') === list) defineField(copy, 'errors', copied);
  else defineHidden(copy, SPARE_MEMBERS_FIELD, copied);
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
