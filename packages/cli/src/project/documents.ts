import { extname } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { decode } from '../text/encoding';
import { reasonOf, UserError } from '../user-error';
import { readIfExists } from './files';

export type Document = Record<string, unknown>;

/** A JSON or YAML file that holds an object, or nothing if there is no such file. */
export function readDocument(path: string, wayOut?: string): Document | undefined {
  const bytes = readIfExists(path);
  return bytes && parseDocument(path, bytes, wayOut);
}

export function parseDocument(
  path: string,
  bytes: Buffer,
  wayOut = 'Mend it and try again.',
): Document {
  const { text, encoding } = decode(bytes);
  if (encoding.charset.startsWith('utf16')) {
    throw new UserError(`${path} is UTF-16, which package managers can't read. Save it as UTF-8.`);
  }
  const isYaml = /^\.ya?ml$/.test(extname(path));
  let document: unknown;
  try {
    document = isYaml ? (parseYaml(text, { logLevel: 'error' }) ?? {}) : JSON.parse(text);
  } catch (error) {
    throw new UserError(
      `${path} is not valid ${isYaml ? 'YAML' : 'JSON'} (${reasonOf(error)}). ${wayOut}`,
    );
  }
  if (!isDocument(document)) throw new UserError(`${path} does not hold an object. ${wayOut}`);
  return document;
}

export function isDocument(value: unknown): value is Document {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The object under `key`, or an empty one. */
export function sectionOf(document: Document | undefined, key: string): Document {
  const section = document?.[key];
  return isDocument(section) ? section : {};
}

export function stringsOf(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}
