import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detect } from 'package-manager-detector/detect';

export const LOCKFILES = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

export type ManagerName = keyof typeof LOCKFILES;

/** By the `packageManager` field, the lockfile or the install. It may be one that we don't know. */
export async function detectManager(root: string): Promise<string> {
  const detected = await detect({
    cwd: root,
    stopDir: root,
    strategies: ['packageManager-field', 'lockfile', 'devEngines-field', 'install-metadata'],
  });
  return detected?.name ?? 'npm';
}

export function isKnownManager(name: string): name is ManagerName {
  return Object.hasOwn(LOCKFILES, name);
}

export function lockfileOf(root: string, manager: ManagerName): string | undefined {
  return LOCKFILES[manager].find((file) => existsSync(join(root, file)));
}
