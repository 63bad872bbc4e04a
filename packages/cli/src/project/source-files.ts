import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gitignoreOf } from './gitignore';

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
/** Files with code in them that the codemod can't parse. */
export const TEMPLATE_FILE = /\.(?:vue|svelte|astro|marko|mdx|coffee|html)$/;
const NEVER_ENTERED = ['node_modules', '.git', '.yarn'];

/** The files below `root` with such a name that git would track. Links are never followed. */
export function listFiles(
  root: string,
  names: RegExp,
  onUnreadable: (folder: string, error: unknown) => void,
): string[] {
  const isIgnored = gitignoreOf(root);
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) {
          if (!NEVER_ENTERED.includes(entry.name) && !isIgnored(path, true)) folders.push(path);
        } else if (
          entry.isFile() &&
          isSource(entry.name, folder, names) &&
          !isIgnored(path, false)
        ) {
          files.push(path);
        }
      }
    } catch (error) {
      onUnreadable(folder, error);
    }
  }
  return files.sort();
}

// Scripts in `bin` often have no extension. Their shebang is checked when they are read.
function isSource(name: string, folder: string, names: RegExp): boolean {
  if (name.startsWith('.pnp.')) return false;
  return names.test(name) || (!name.includes('.') && /[\\/]bin$/.test(folder));
}
