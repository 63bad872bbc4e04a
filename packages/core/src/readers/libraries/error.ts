// The `error` library. Version 10 is recognised by its `__` fields, and version 7 by `causeMessage`.
import { withoutQuotation } from '../../format/quotation';
import { read, readString } from '../../support/object/safely';
import { hasOwn } from '../../support/object/shape';
import type { Library } from './library';

export const info: Library['info'] = (link) => read(link, '__info');

export const members: Library['members'] = (link) => read(link, '__errors');

/** A template of version 7 may put the cause's message anywhere, with no lead-in. */
export const shortMessage: Library['shortMessage'] = (link, quoted) => {
  const quotation = readString(link, 'causeMessage');
  if (!quotation || quotation !== quoted()) return undefined;
  const message = readString(link, 'message') ?? '';
  const start = message.lastIndexOf(quotation);
  return start < 0 ? message : withoutQuotation(message, start, quotation.length);
};

export const providesJson: Library['providesJson'] = (link, prototype) =>
  ((info(link) ?? members(link)) !== undefined &&
    ['info', 'errors', 'fullType'].some((key) => hasOwn(prototype, key))) ||
  undefined;

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  ['__info', '__cause', '__errors'].includes(key) || undefined;
