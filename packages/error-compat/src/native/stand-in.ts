import {
  asError,
  attempt,
  defineField,
  isError,
  isObject,
  messageOf,
  readEntries,
} from '@causeway/core/internal';

/** The library's own methods read the cause as an error, so any other value gets a stand-in. */
export function standIn(value: unknown): Error {
  if (attempt(() => isError(value))) return value as Error;
  const readable = asError(value);
  if (readable !== value) return readable;
  const error = asError(messageOf(value));
  if (isObject(value))
    for (const [key, field] of readEntries(value)) defineField(error, key, field);
  return error;
}
