import { stringify } from '../../format/json';
import { attempt, read, readEntries, readString } from '../../support/object/safely';
import { isError } from '../../support/object/shape';
import * as libraries from '../libraries/index';
import { messageOf, nameOf } from './describe';

const HIDDEN_LINKS = ['cause', 'errors', 'error', 'suppressed'];

/** The message of any link. Errors inside data, which JSON prints as `{}`, show what they say. */
export function fullTextOf(link: unknown): string {
  const text = messageOf(link);
  if (readString(link, 'message') !== undefined || text !== stringify(link)) return text;
  // Each error has one stand-in, so that a loop through it is noticed.
  const standIns = new Map<unknown, object>();
  return stringify(link, (value) => {
    if (!attempt(() => isError(value))) return value;
    if (!standIns.has(value)) standIns.set(value, standInFor(value));
    return standIns.get(value);
  });
}

function standInFor(error: unknown): object {
  const links = HIDDEN_LINKS.map((key): [string, unknown] => [key, read(error, key)]);
  const own = readEntries(error).filter(([key]) => !libraries.isStaleText(error, key));
  const fields = Object.fromEntries([...links, ...own]);
  // Where both hold the cause, each level would double the text.
  if (fields[libraries.SPARE_CAUSE_FIELD]) fields.cause = undefined;
  return { name: nameOf(error), message: messageOf(error), ...fields };
}
