// verror and its forks. Their errors are told by the `jse_` and `ase_` fields, which nobody else has.
import { read, readString } from '../object/safely';
import type { Library } from './library';

export const cause: Library['cause'] = (link) => read(link, 'jse_cause');

export const info: Library['info'] = (link) => read(link, 'jse_info');

export const members: Library['members'] = (link) => read(link, 'ase_errors');

/**
 * The short text is stale if the message was edited since. Only lengths are compared, because
 * comparing the texts of a deep chain is quadratic.
 */
export const shortMessage: Library['shortMessage'] = (link, quoted) => {
  const short = readString(link, 'jse_shortmsg');
  const message = readString(link, 'message');
  if (short === undefined || message === undefined) return undefined;
  const isCurrent =
    short === message || short.length + ': '.length + quoted().length === message.length;
  return isCurrent ? short : undefined;
};

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  key.startsWith('jse_') || key === 'ase_errors' || undefined;
