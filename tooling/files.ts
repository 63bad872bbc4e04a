import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Empties `dist`. tsup's own `clean` would race between the builds that share that folder. */
export function startBuild(): void {
  rmSync('dist', { recursive: true, force: true });
  copyFileSync('../../LICENSE', 'LICENSE');
}

export function write(path: string, text: string): void {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** How the file at `importer` names the file at `target`. */
export function specifierFor(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(importer), target);
  return path.startsWith('../') ? path : `./${path}`;
}
