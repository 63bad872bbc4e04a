// The project's own Prettier, with its own configuration, where it has one installed.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

interface Prettier {
  getFileInfo(path: string, options: object): Promise<Record<string, unknown>>;
  resolveConfig(path: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string> | string;
}

/** `text` as Prettier writes it, if the file passed Prettier `before` or is new. Else as it is. */
export async function reformat(
  root: string,
  path: string,
  before: string | undefined,
  text: string,
): Promise<string> {
  try {
    const loaded = await import(pathToFileURL(createRequire(path).resolve('prettier')).href);
    const prettier: Prettier = loaded.default ?? loaded;
    const ignorePath = join(root, '.prettierignore');
    const { ignored, inferredParser } = await prettier.getFileInfo(path, { ignorePath });
    if (ignored || !inferredParser) return text;
    const config = await prettier.resolveConfig(path, { editorconfig: true });
    const options = { ...config, filepath: path };
    const passed = before === undefined || (await prettier.format(before, options)) === before;
    return passed ? await prettier.format(text, options) : text;
  } catch {
    // There is no Prettier, or it fails on this file, which then did not pass it before either.
    return text;
  }
}
