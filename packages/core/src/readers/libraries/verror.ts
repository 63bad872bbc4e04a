// verror and its forks. Their errors are recognised by the `jse_` and `ase_` fields, which nobody else has.
import { read, readString } from '../../support/object/safely';
import type { Library } from './library';

export const cause: Library['cause'] = (link) => read(link, 'jse_cause');

export const info: Library['info'] = (link) => read(link, 'jse_info');

export const members: Library['members'] = (link) => read(link, 'ase_errors');

/** @openagenda/verror, whose errors have `@@verror/meta`, has renamed the field. */
export function shortMessage(link: unknown): string | undefined {
  return readString(link, read(link, '@@verror/meta') ? 'shortMessage' : 'jse_shortmsg');
}

export const isEdited: Library['isEdited'] = (link, { quoted, mayRead }) => {
  const short = shortMessage(link);
  const message = readString(link, 'message');
  if (short === undefined || message === undefined || message === short) return undefined;
  const made = `${short}: ${quoted()}`;
  return made.length !== message.length || (mayRead(message) && made !== message) || undefined;
};

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  key.startsWith('jse_') || key === 'ase_errors' || undefined;
