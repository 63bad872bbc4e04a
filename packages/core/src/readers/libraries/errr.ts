// errr builds ordinary errors, and keeps a second copy of their values in `_setValues_`.
import { read } from '../../support/object/safely';
import type { Library } from './library';

export const info: Library['info'] = (link) => read(link, '_setValues_');

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  key === '_setValues_' || undefined;
