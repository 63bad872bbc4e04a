// verror and its forks. Their errors are recognised by the `jse_` and `ase_` fields, which nobody else has.
import { attempt, read, readString } from '../../support/object/safely';
import { prototypesOf } from '../../support/object/shape';
import type { Library } from './library';

export const CAUSE_FIELD = 'jse_cause';
export const INFO_FIELD = 'jse_info';
export const MEMBERS_FIELD = 'ase_errors';

export const cause: Library['cause'] = (link) => read(link, CAUSE_FIELD);

export const info: Library['info'] = (link) => read(link, INFO_FIELD);

export const members: Library['members'] = (link) => read(link, MEMBERS_FIELD);

/** @openagenda/verror, whose errors have `@@verror/meta`, has renamed the field. */
function shortMessageField(link: unknown): string {
  return read(link, '@@verror/meta') ? 'shortMessage' : 'jse_shortmsg';
}

export const shortMessage: Library['shortMessage'] = (link, { quoted, mayRead }) => {
  const short = readString(link, shortMessageField(link));
  const message = readString(link, 'message') ?? '';
  if (short === undefined || message === short) return short;
  const ending = `: ${quoted()}`;
  if (!mayRead(message)) return message.length === short.length + ending.length && short;
  if (message.endsWith(ending)) return message.slice(0, -ending.length);
  // A WError never quotes its cause, so after an edit it is read as any other error is.
  const isWError = attempt(() => prototypesOf(link).some((it) => read(it, 'name') === 'WError'));
  return isWError ? undefined : false;
};

export const isStaleText: Library['isStaleText'] = (link, key) =>
  (key === shortMessageField(link) &&
    !readString(link, 'message')?.includes(readString(link, key) ?? '')) ||
  undefined;

export const listedLinks: Library['listedLinks'] = (link) =>
  info(link) ? { [CAUSE_FIELD]: cause(link), [MEMBERS_FIELD]: members(link) } : undefined;

export const isBookkeeping: Library['isBookkeeping'] = (_, key) =>
  key.startsWith('jse_') || key === MEMBERS_FIELD || undefined;
