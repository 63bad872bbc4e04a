// Vitest's global setup: every test file installs the same tarballs, so they are packed once.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    tarballs: Record<string, string>;
  }
}

export default function pack(project: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'causeway-')));
  const args = ['pack', '--workspaces', '--json', '--pack-destination', folder];
  const cwd = new URL('../..', import.meta.url);
  const list: { name: string; filename: string }[] = JSON.parse(
    execFileSync('npm', args, { cwd, encoding: 'utf8' }),
  );
  const paths = list.map(({ name, filename }) => [name, join(folder, filename)]);
  project.provide('tarballs', Object.fromEntries(paths));
  return () => rmSync(folder, { recursive: true });
}
