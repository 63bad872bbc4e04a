import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

export function write(path: string, text: string): void {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** How the file at `importer` names the file at `target`. */
export function specifierFor(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(importer), target);
  return path.startsWith('../') ? path : `./${path}`;
}
