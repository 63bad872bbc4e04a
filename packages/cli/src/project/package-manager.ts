import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detect, type DetectOptions } from 'package-manager-detector';
import { readTextIfExists } from './files';
import { PNPM_WORKSPACE } from './project';

/** Where a manager has two, the first one wins. */
export const LOCKFILES = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

export type ManagerName = keyof typeof LOCKFILES;

export const MANAGER_NAMES = Object.keys(LOCKFILES) as ManagerName[];

/** By the `packageManager` field, the lockfile or the install. It may be one that we don't know. */
export async function detectManager(root: string): Promise<string> {
  // Of two lockfiles, one is stale. The installed tree tells which.
  const strategies: DetectOptions['strategies'] =
    managersWithLockfile(root).length > 1
      ? ['packageManager-field', 'install-metadata', 'lockfile']
      : ['packageManager-field', 'lockfile', 'devEngines-field', 'install-metadata'];
  const detected = await detect({ cwd: root, stopDir: root, strategies });
  return detected?.name ?? (existsSync(join(root, PNPM_WORKSPACE)) ? 'pnpm' : 'npm');
}

export function isKnownManager(name: string): name is ManagerName {
  return Object.hasOwn(LOCKFILES, name);
}

export function lockfileOf(root: string, manager: ManagerName): string | undefined {
  return LOCKFILES[manager].find((file) => existsSync(join(root, file)));
}

export function managersWithLockfile(root: string): ManagerName[] {
  return MANAGER_NAMES.filter(
    (name) => lockfileOf(root, name) && !(name === 'yarn' && bunPrintsYarnLock(root)),
  );
}

export function bunPrintsYarnLock(root: string): boolean {
  const settings = readTextIfExists(join(root, 'bunfig.toml')) ?? '';
  return (
    lockfileOf(root, 'bun') !== undefined && /^[^#\n]*\bprint\s*=\s*["']yarn["']/m.test(settings)
  );
}

export function isTextLockfile(file: string): boolean {
  return !file.endsWith('.lockb');
}
