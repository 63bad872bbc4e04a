// Removing an override makes a manager choose versions anew. A patch brings back the locked ones.
import { applyPatch, createPatch, OMIT_HEADERS } from 'diff';
import { LIBRARIES } from '../../libraries';
import { isTextLockfile } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { Draft } from '../model/draft';
import type { Manager } from '../managers/manager';
import type { SwapRecord } from '../model/record';

type Undos = SwapRecord['lockfiles'];

// More than this means that the manager rewrote the whole file, and the record is to stay small.
const MAX_CHANGED_LINES = 1000;
const SHIM = new RegExp(`(?<![\\w-])(?:${LIBRARIES.map(({ shim }) => shim).join('|')})`);

/** Returns the lockfiles that it leaves alone, because they have changed in the same places since. */
export function undoLockfiles(draft: Draft, undos: Undos): string[] {
  const failed: string[] = [];
  for (const { file, undo } of undos.toReversed()) {
    const text = draft.readText(file);
    const restored = text !== undefined && applyPatch(text, undo);
    if (restored) draft.writeText(file, restored);
    else failed.push(file);
  }
  return failed;
}

/** Call this before the install. The function that it returns gives the patches after it. */
export function watchLockfiles(project: Project, manager: Manager, earlier: Undos): () => Undos {
  const unswapped = new Draft(project.root);
  const failed = undoLockfiles(unswapped, earlier);
  const texts = manager.lockfiles
    .filter(isTextLockfile)
    .map((file) => [file, unswapped.readText(file)] as const)
    // One that still has an earlier shim in it is nothing to go back to.
    .filter(([file, text]) => !(failed.includes(file) && SHIM.test(text ?? '')));

  return () =>
    texts.flatMap(([file, before]) => {
      const after = new Draft(project.root).readText(file);
      if (before === undefined || after === undefined || before === after) return [];
      const options = { context: 2, maxEditLength: MAX_CHANGED_LINES, headerOptions: OMIT_HEADERS };
      const undo = createPatch(file, after, before, undefined, undefined, options);
      return undo === undefined ? [] : { file, undo };
    });
}
