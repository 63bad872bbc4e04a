// The `error` library. Version 10 is recognised by its `__` fields, and version 7 by `causeMessage`.
import { withoutQuotation } from '../../format/quotation';
import { read, readString } from '../../support/object/safely';
import { hasOwn } from '../../support/object/shape';
import type { Library } from './library';

export const info: Library['info'] = (link) => read(link, '__info');

export const members: Library['members'] = (link) => read(link, '__errors');

/** A template of version 7 may put the cause's message anywhere, with no lead-in. */
export const shortMessage: Library['shortMessage'] = (link, { quoted }) => {
  const quotation = readString(link, 'causeMessage');
  if (!quotation) return undefined;
  const message = readString(link, 'message') ?? '';
  const start = message.lastIndexOf(quotation);
  if (start < 0) return undefined;
  return quotation === quoted() && withoutQuotation(message, start, quotation.length);
};

export const isStaleText: Library['isStaleText'] = (link, key) => {
  const cause = (key === 'causeMessage' || key === 'origMessage') && read(link, 'cause');
  return (Boolean(cause) && read(link, key) !== read(cause, 'message')) || undefined;
};

export const listedLinks: Library['listedLinks'] = (link) =>
  (info(link) ?? members(link))
    ? { __cause: read(link, '__cause'), __errors: members(link) }
    : undefined;

export const providesJson: Library['providesJson'] = (link, prototype) =>
  ((info(link) ?? members(link)) !== undefined &&
    ['info', 'errors', 'fullType'].some((key) => hasOwn(prototype, key))) ||
  undefined;

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  ['__info', '__cause', '__errors'].includes(key) || undefined;
