// What some managers need done before the install.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf, isInside, realPath } from '../project/files';
import { lockfileOf } from '../project/package-manager';
import { undoEdit } from '../text/edit';
import type { Use } from '../tree/uses';
import type { Tools } from './commit';
import { is, type Manager } from './manager';
import type { Plan } from './plan';

/** npm can't check a tarball in a lockfile of version 1. Version 2 still serves npm 6. */
export async function upgradeNpmLockfile(
  { draft, record }: Plan,
  manager: Manager,
  { install }: Tools,
): Promise<void> {
  const file = is(manager, 'npm') && lockfileOf(draft.root, 'npm');
  if (!file || draft.readDocument(file).lockfileVersion !== 1) return;
  record.lockfileVersion = 1;
  await install(['--package-lock-only', '--lockfile-version=2']);
}

/** In a monorepo, an older Bun finds an override's tarball only if the root has it locked already. */
export async function lockTarballsForBun(
  { draft, record }: Plan,
  manager: Manager,
  tools: Tools,
): Promise<void> {
  if (!is(manager, 'bun', '<1.4') || !draft.readDocument('package.json').workspaces) return;
  const overrides = record.edits.filter(
    ({ path: [field] }) => field === 'overrides' || field === 'resolutions',
  );
  const manifest = overrides.reduceRight(
    (text, edit) => undoEdit(text, edit) ?? text,
    draft.readText('package.json') ?? '',
  );
  for (const file of record.created) tools.write(file, draft.read(file));
  tools.write('package.json', Buffer.from(manifest));
  await tools.install(['--lockfile-only']);
}

/**
 * An older Bun leaves a copy, or a link to one, on the disk after its lockfile has dropped it. So does
 * npm without a lockfile, since it then goes by what is installed.
 */
export function removeKeptCopies(root: string, manager: Manager, uses: Use[]): void {
  const isUnlockedNpm = is(manager, 'npm') && !lockfileOf(root, 'npm');
  if (!is(manager, 'bun', '<1.4') && !isUnlockedNpm) return;
  const copies = uses.flatMap(({ dependent, key, installed }) =>
    [...ancestorsOf(dependent.folder ?? root)]
      .map((folder) => join(folder, 'node_modules', key))
      .filter(
        (path) => isInside(root, path) && existsSync(path) && realPath(path) === installed.folder,
      ),
  );
  for (const path of copies) rmSync(path, { recursive: true, force: true });
}
