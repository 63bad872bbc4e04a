// How `toNative` puts info on a copy. It goes in `info`, unless the program has something else there.
// Then it goes in another field that the readers look in.
import { defineField, defineHidden } from '../../support/object/define';
import { hasHidden, readEntries } from '../../support/object/safely';
import { hasOwn, type Fields } from '../../support/object/shape';
import { addOwnInfo, isRecord } from '../info-of';
import { SPARE_INFO_FIELD } from '../libraries/index';
import type { Exposure } from './exposure';

export type Info = Pick<Exposure, 'shownInfo' | 'wholeInfo'>;

/** The info of several links as one. The first link's values win. */
export function mergeInfo(ofLinks: (Info | undefined)[]): Info {
  const merge = (key: keyof Info): object =>
    ofLinks.reduceRight((merged, own) => addOwnInfo(merged, { info: own?.[key] }), {});
  return { shownInfo: merge('shownInfo'), wholeInfo: merge('wholeInfo') };
}

export function addInfo(copy: Fields, { shownInfo, wholeInfo }: Info): void {
  if (Object.keys(shownInfo).length > 0) addShown(copy, shownInfo);
  if (shownInfo !== wholeInfo) addRestHidden(copy, wholeInfo);
}

function addShown(copy: Fields, info: object): void {
  if (!hasOwn(copy, 'info')) defineField(copy, 'info', info);
  else if (isRecord(copy.info) && !hasHidden(copy, 'info'))
    copy.info = { ...info, ...Object.fromEntries(readEntries(copy.info)) };
  else defineField(copy, SPARE_INFO_FIELD, info);
}

/** What a `toJSON` left out can be read, as `copy.info.id`, but no serializer lists it. */
function addRestHidden(copy: Fields, wholeInfo: object): void {
  const key = !hasOwn(copy, 'info') || isRecord(copy.info) ? 'info' : SPARE_INFO_FIELD;
  // A new object, since the one that is there may be the original's own.
  const info = Object.fromEntries(readEntries(copy[key]));
  const rest = readEntries(wholeInfo).filter(([name]) => !hasOwn(info, name));
  if (rest.length === 0) return;
  for (const [name, value] of rest) defineHidden(info, name, value);
  if (hasOwn(copy, key)) copy[key] = info;
  else defineHidden(copy, key, info);
}
