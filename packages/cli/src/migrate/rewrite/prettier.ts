// The project's own Prettier, with its own configuration, where it has one installed.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

interface Prettier {
  getFileInfo(path: string, options: object): Promise<Record<string, unknown>>;
  resolveConfig(path: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string> | string;
}

export type Format = (text: string) => Promise<string>;

/**
 * Formats the file at `path` if `sample` passes Prettier, and else leaves it as it is. For a file that
 * exists, that is its own text. For a new one it is a neighbour's, and a configuration counts too:
 * Prettier is often installed only because some other tool depends on it.
 */
export async function formatterFor(
  root: string,
  path: string,
  sample: string,
  isNew = false,
): Promise<Format> {
  const unchanged: Format = async (text) => text;
  try {
    const loaded = await import(pathToFileURL(createRequire(path).resolve('prettier')).href);
    const prettier: Prettier = loaded.default ?? loaded;
    const ignorePath = join(root, '.prettierignore');
    const { ignored, inferredParser } = await prettier.getFileInfo(path, { ignorePath });
    if (ignored || !inferredParser) return unchanged;
    const config = await prettier.resolveConfig(path, { editorconfig: true });
    const format: Format = async (text) => prettier.format(text, { ...config, filepath: path });
    const isConfigured =
      isNew && (await prettier.resolveConfig(path, { editorconfig: false })) !== null;
    if (!isConfigured && (await format(sample)) !== sample) return unchanged;
    return (text) => format(text).catch(() => text);
  } catch {
    // There is no Prettier, or it fails on this file, which then did not pass it before either.
    return unchanged;
  }
}
