import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LOCKFILES } from './package-manager';
import type { Project } from './project';
import { listFiles } from './source-files';

const LOCKFILE_NAMES = Object.values(LOCKFILES).flat();

/** The folders below the project's root that are installed by themselves, apart from those of its own packages. */
export function findNestedProjects({ root, workspaces }: Project): string[] {
  const ownFolders = workspaces.map(({ folder }) => folder);
  const isInstalledAlone = (folder: string): boolean =>
    [...LOCKFILE_NAMES, 'node_modules'].some((name) => existsSync(join(folder, name)));
  const folders = listFiles(root, /^(?:package\.json|pnpm-workspace\.yaml)$/, () => undefined)
    .map(dirname)
    .filter((folder) => !ownFolders.includes(folder) && isInstalledAlone(folder));
  return [...new Set(folders)];
}
