// What the owner of an error lets a serializer see, by giving it a `toJSON`.
import * as libraries from '../libraries/index';
import { attempt, read, readEntries } from '../object/safely';
import { hasOwn, isObject } from '../object/shape';
import { causeOf } from './cause-of';
import { addOwnInfo } from './info-of';
import { memberListOf } from './members';
import { dataAmong, ownFieldsOf, type Entry } from './own-fields';

export interface Exposure {
  /** With the values that `toJSON` gives, which may be redacted. */
  shown: Entry[];
  hidden: Entry[];
  info: object;
}

// Further up, a proxy is inventing prototypes.
const MAX_PROTOTYPES = 100;

/** The links whose `toJSON` is running. It may be built on these readers, and must not be asked again. */
const beingAsked = /* @__PURE__ */ new Set<unknown>();

/** For one walk, in which a link comes before those below it. */
export function exposureReader(): (link: unknown) => Exposure {
  /** The links that JSON would have listed, but for a `toJSON` above them. */
  const veiled = new Set<unknown>();
  const veil = (value: unknown): void =>
    void attempt(() => [value].flat().forEach((link) => veiled.add(link)));

  return (link) => {
    const fields = isObject(link) ? ownFieldsOf(link) : [];
    const info = addOwnInfo({}, link);
    const json = veiled.has(link) ? new Map<string, unknown>() : jsonOf(link);
    if (!json) return { shown: fields, hidden: [], info };

    if (veiled.has(link)) [causeOf(link), memberListOf(link)].forEach(veil);
    for (const [key, value] of readEntries(link))
      if (!json.has(key === 'jse_cause' && !json.has(key) ? 'cause' : key)) veil(value);

    // A code names the kind of failure, as the name and message do, which always show.
    const isShown = ([key]: Entry): boolean => key === 'code' || json.has(key);
    const shownInfo = json.get('info') ?? json.get('jse_info') ?? Object.fromEntries(json);
    return {
      shown: [...fields.filter(isShown), ...dataAmong(link, [...json])],
      hidden: fields.filter((field) => !isShown(field)),
      info: Object.fromEntries(readEntries(shownInfo).filter(([key]) => hasOwn(info, key))),
    };
  };
}

/** Nothing if the link has no `toJSON` of its owner's. One that throws shows no field. */
function jsonOf(link: unknown): Map<string, unknown> | undefined {
  const toJSON = isObject(link) && read(link, 'toJSON');
  if (typeof toJSON !== 'function' || beingAsked.has(link) || attempt(() => hasLibraryJson(link)))
    return undefined;
  beingAsked.add(link);
  const json = attempt(() => toJSON.call(link, ''));
  beingAsked.delete(link);
  return new Map(
    readEntries(isObject(json) ? json : {}).filter(([, value]) => value !== undefined),
  );
}

function hasLibraryJson(link: unknown): boolean {
  let holder = link;
  for (let level = 0; level < MAX_PROTOTYPES && !hasOwn(holder, 'toJSON'); level++)
    holder = Object.getPrototypeOf(holder);
  return holder !== link && libraries.providesJson(link, holder) === true;
}
