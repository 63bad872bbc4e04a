import { join } from 'node:path';
import { LIBRARIES } from '../libraries';
import { readDocument } from '../project/documents';
import { manifestsOf, openProject } from '../project/project';
import { color, print, warn } from '../terminal';
import { undoEdit, type Edit } from '../text/edit';
import { labelOf } from '../tree/package';
import type { Use } from '../tree/uses';
import { commit } from './commit';
import { Draft } from './draft';
import { undoLockfile } from './lockfile-undo';
import { openManager } from './manager';
import { editLockfile } from './npm-lockfile';
import { readRecord, RECORD_FILE, type Swap } from './record';

export interface UnswapOptions {
  cwd: string;
  dryRun?: boolean;
}

export async function unswap(options: UnswapOptions): Promise<void> {
  const project = openProject(options.cwd);
  const swaps = readRecord(project.root).reverse();
  if (swaps.length === 0) return print(`Nothing to unswap: ${project.root} has no ${RECORD_FILE}.`);

  const manager = await openManager(project.root);
  const draft = new Draft(project.root);
  const kept = swaps.flatMap(({ edits }) => undoEdits(draft, edits));
  const stillNamed = manifestsOf(project)
    .map((file) => draft.readText(file))
    .join('\n');
  removeCreated(draft, swaps, stillNamed);
  draft.files.set(RECORD_FILE, undefined);
  for (const { file, path } of kept)
    warn(`${file}: "${path.join('.')}" was changed after the swap, so it stays as it is.`);
  if (options.dryRun) {
    draft.printDiff();
    return print(`Dry run: nothing was changed. A real run also runs "${manager.name} install".`);
  }

  // A shim that a manifest still asks for is the user's own choice now.
  const names = new Set(swaps.flatMap(({ libraries }) => libraries));
  const restored = LIBRARIES.filter(
    ({ name, shim }) => names.has(name) && !stillNamed.includes(shim),
  );
  await commit(project, manager, draft, {
    async prepare() {
      for (const { lockfile } of swaps) if (lockfile) undoLockfile(draft, lockfile);
      if (manager.name !== 'npm') return;
      editLockfile(draft, (name, entry) =>
        restored.some(({ shim }) => shim === name) ? undefined : entry,
      );
    },
    verify(uses: Use[]) {
      const left = uses.find(
        ({ key, status, library }) =>
          status === 'swapped' && key === library.name && restored.includes(library),
      );
      if (left)
        throw new Error(
          `After the install, ${labelOf(left.dependent)} still resolves ${labelOf(left.installed)}`,
        );
    },
  });
  print(
    `${color.green('Restored')} ${restored.map(({ name }) => name).join(', ') || 'the manifests'}.`,
  );
}

/** Undoes the edits, latest first, and returns those that the user has changed since. */
function undoEdits(draft: Draft, edits: Edit[]): Edit[] {
  return edits.toReversed().filter((edit) => {
    if (!readDocument(join(draft.root, edit.file))) return false;
    const text = undoEdit(draft.readText(edit.file) ?? '', edit);
    if (text !== undefined) draft.writeText(edit.file, text);
    return text === undefined;
  });
}

function removeCreated(draft: Draft, swaps: Swap[], stillNamed: string): void {
  for (const file of swaps.flatMap(({ created }) => created)) {
    const isInUse = file.endsWith('.tgz')
      ? stillNamed.includes(file)
      : draft.readText(file)?.trim();
    if (!isInUse) draft.files.set(file, undefined);
  }
}
