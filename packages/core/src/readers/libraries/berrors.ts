// berrors has a standard `cause`. Its errors are recognised by `setData`, since many others have a `data`.
import { read } from '../../support/object/safely';
import type { Library } from './library';

export const info: Library['info'] = (link) =>
  read(link, 'setData') ? read(link, 'data') : undefined;
