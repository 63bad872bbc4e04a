// A program can keep an error's fields out of logs by giving it a `toJSON`. A copy must not bring them back.
import { attempt, read, readEntries } from '../../support/object/safely';
import { hasOwn, isObject, prototypesOf } from '../../support/object/shape';
import { causeOf } from '../cause-of';
import { addOwnInfo } from '../info-of';
import * as libraries from '../libraries/index';
import { memberListOf } from './members';
import { dataAmong, ownFieldsOf, type Entry } from './own-fields';

/** Which of a link's data a serializer would see. */
export interface Exposure {
  /** With the values that `toJSON` gives, which may be redacted. */
  shown: Entry[];
  /** The fields that `toJSON` leaves out. */
  hidden: Entry[];
  shownInfo: object;
  /** Shown or not. */
  wholeInfo: object;
}

type Json = Map<string, unknown>;

/** The links whose `toJSON` is running. It may call these readers, which must then not call it again. */
const beingSerialized = /* @__PURE__ */ new Set<unknown>();

/** For one walk, which must come to each link before the links below it. */
export function exposureReader(): (link: unknown) => Exposure {
  /**
   * Links that JSON would have shown, since an enumerable field holds them, but that
   * a `toJSON` further up has left out. None of their data shows, nor that of their own causes. A standard
   * `cause` is never in JSON anyway, so a `toJSON` that lacks it says nothing about it. An error of
   * /native counts as its twin of the default entry does, so that a move to /native shows nothing new.
   */
  const leftOut = new Set<unknown>();

  function leaveOut(linkOrList: unknown): void {
    attempt(() => [linkOrList].flat().forEach((link) => leftOut.add(link)));
  }

  return (link) => {
    const fields = isObject(link) ? ownFieldsOf(link) : [];
    const wholeInfo = addOwnInfo({}, link);
    const json = leftOut.has(link) ? new Map<string, unknown>() : customJsonOf(link);
    if (!json) return { shown: fields, hidden: [], shownInfo: wholeInfo, wholeInfo };

    if (leftOut.has(link)) [causeOf(link), memberListOf(link)].forEach(leaveOut);
    const listed = [...readEntries(link), ...readEntries(libraries.listedLinks(link))];
    for (const [key, value] of listed) if (!hasField(json, key)) leaveOut(value);

    // A code names the kind of failure, as the name and message do, which always show.
    const isShown = ([key]: Entry): boolean => key === 'code' || json.has(key);
    return {
      shown: [...fields.filter(isShown), ...dataAmong(link, [...json])],
      hidden: fields.filter((field) => !isShown(field)),
      shownInfo: infoShownIn(json, wholeInfo),
      wholeInfo,
    };
  };
}

/** A `toJSON` may well give a library's cause under its standard name. */
function hasField(json: Json, key: string): boolean {
  return json.has(key) || (key === libraries.SPARE_CAUSE_FIELD && json.has('cause'));
}

/** A `toJSON` may give the info as one object, or spread it among the other fields. */
function infoShownIn(json: Json, wholeInfo: object): object {
  const given =
    json.get('info') ?? json.get(libraries.SPARE_INFO_FIELD) ?? Object.fromEntries(json);
  return Object.fromEntries(readEntries(given).filter(([key]) => hasOwn(wholeInfo, key)));
}

/**
 * The fields that the link's `toJSON` gives: none if it throws. It is `undefined` if the link has no
 * `toJSON`, or only the one that its library gives every error, which is not there to hide anything.
 */
function customJsonOf(link: unknown): Json | undefined {
  const toJSON = isObject(link) && read(link, 'toJSON');
  if (typeof toJSON !== 'function' || beingSerialized.has(link)) return undefined;
  if (attempt(() => hasLibraryJson(link))) return undefined;
  beingSerialized.add(link);
  const json = attempt(() => toJSON.call(link, ''));
  beingSerialized.delete(link);
  return new Map(
    readEntries(isObject(json) ? json : {}).filter(([, value]) => value !== undefined),
  );
}

function hasLibraryJson(link: unknown): boolean {
  const holder = [link, ...prototypesOf(link)].find((candidate) => hasOwn(candidate, 'toJSON'));
  return holder !== link && libraries.providesJson(link, holder) === true;
}
