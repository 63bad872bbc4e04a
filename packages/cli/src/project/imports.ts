import { readTextIfExists } from './files';
import { listFiles, SOURCE_FILE, TEMPLATE_FILE } from './source-files';

const CODE_FILE = new RegExp(`${SOURCE_FILE.source}|${TEMPLATE_FILE.source}`);

// After `require`, `from` or `import`, any mix of space, `(` and comments, then a string.
const SPECIFIER =
  /\b(?:require|from|import)(?:[\s(]|\/\*[^]{0,200}?\*\/|\/\/.{0,200}\n){0,200}['"`]([^'"`\n]{1,300})['"`]/g;

/** What a text seems to import. It is not parsed, so this works on templates and broken files too. */
export function specifiersIn(text: string): string[] {
  return [...text.matchAll(SPECIFIER)].map(([, specifier]) => specifier as string);
}

/** Whether it names this package, or one of its subpaths. */
export function isSpecifierOf(name: string, specifier: string): boolean {
  return `${specifier}/`.startsWith(`${name}/`);
}

/** Each specifier in the project's own code, with the files that have it. */
export function findImports(root: string): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  for (const file of listFiles(root, CODE_FILE, () => undefined)) {
    for (const specifier of new Set(specifiersIn(readTextIfExists(file) ?? ''))) {
      const files = importers.get(specifier) ?? [];
      importers.set(specifier, files);
      files.push(file);
    }
  }
  return importers;
}
