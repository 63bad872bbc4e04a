import { join } from 'node:path';
import type { Project } from '../project/project';
import { applySetting } from '../text/edit';
import { entryAt, outline } from '../text/outline';
import type { Use } from '../tree/uses';
import { UserError } from '../user-error';
import { Draft } from './draft';
import type { Manager } from './manager';
import { assertNoOwnOverride } from './overrides';
import { readRecord, type Swap } from './record';
import { settingsFor, type Target } from './settings';
import { sourceOf } from './source';

export interface Plan {
  targets: Target[];
  draft: Draft;
  earlier: Swap[];
  /** What this run adds. It is empty when the manifests are swapped and only the install lags. */
  swap: Swap;
}

export function planSwap(
  project: Project,
  manager: Manager,
  uses: Use[],
  fromRegistry: boolean,
): Plan {
  const earlier = readRecord(project.root);
  const targets = findTargets(uses, fromRegistry);
  assertNoOwnOverride(
    project,
    manager,
    targets.map(({ key }) => key),
    earlier.flatMap(({ edits }) => edits),
  );

  const draft = new Draft(project.root);
  const libraries = new Set(
    targets.flatMap(({ covered }) => covered.map(({ library }) => library.name)),
  );
  const swap: Swap = { libraries: [...libraries], edits: [], created: [] };
  for (const target of targets) {
    addTarball(draft, swap, target, earlier);
    for (const setting of settingsFor(project, manager, target)) {
      const before = draft.readText(setting.file);
      if (before === undefined) swap.created.push(setting.file);
      else if (entryAt(outline(setting.file, before), setting.path)?.string === setting.value)
        continue;
      const { text, edit } = applySetting(before ?? '', setting);
      draft.writeText(setting.file, text);
      swap.edits.push(edit);
    }
  }
  return { targets, draft, earlier, swap };
}

function findTargets(uses: Use[], fromRegistry: boolean): Target[] {
  const covered = uses.filter(({ status }) => status === 'covered');
  return [...new Map(covered.map(({ key, library }) => [key, library]))].map(([key, library]) => ({
    key,
    source: sourceOf(library, fromRegistry),
    covered: covered.filter((use) => use.key === key),
    uncovered: uses.filter(
      (use) => use.key === key && use.status === 'uncovered' && !use.installed.isBundled,
    ),
  }));
}

function addTarball(
  draft: Draft,
  swap: Swap,
  { source: { tarball } }: Target,
  earlier: Swap[],
): void {
  if (!tarball) return;
  const existing = draft.read(tarball.file);
  if (!existing) {
    draft.files.set(tarball.file, tarball.bytes);
    swap.created.push(tarball.file);
  } else if (earlier.some(({ created }) => created.includes(tarball.file))) {
    // Lockfiles hold the checksum of the one that is there.
    tarball.bytes = existing;
  } else if (!existing.equals(tarball.bytes)) {
    throw new UserError(
      `${join(draft.root, tarball.file)} is in the way, and causeway did not write it. Move it.`,
    );
  }
}
