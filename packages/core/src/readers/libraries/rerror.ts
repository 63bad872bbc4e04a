// rerror has a standard `cause`, and two fields of its own.
import { read } from '../../support/object/safely';
import { hasOwn } from '../../support/object/shape';
import type { Library } from './library';

function isRError(link: unknown): boolean {
  return Boolean(read(link, '_err') && read(link, 'hasCause'));
}

export const providesJson: Library['providesJson'] = (_, prototype) =>
  hasOwn(prototype, 'hasCause') || undefined;

export const listedLinks: Library['listedLinks'] = (link) =>
  read(link, 'hasCause') && read(link, 'chain') ? { cause: read(link, 'cause') } : undefined;

export const isBookkeeping: Library['isBookkeeping'] = (link, key) =>
  ((key === '_err' || key === 'chain') && isRError(link)) || undefined;
