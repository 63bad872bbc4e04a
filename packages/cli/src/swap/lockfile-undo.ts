// Removing an override makes a manager choose versions anew. A patch brings back the locked ones.
import { applyPatch, createPatch, OMIT_HEADERS } from 'diff';
import type { Draft } from './draft';
import type { Swap } from './record';

// More than this means that the manager rewrote the whole file, and the record is to stay small.
const MAX_CHANGED_LINES = 1000;

export function lockfileUndo(file: string, before: string, after: string): Swap['lockfile'] {
  if (file.endsWith('.lockb') || before === after) return undefined;
  const options = { context: 2, maxEditLength: MAX_CHANGED_LINES, headerOptions: OMIT_HEADERS };
  const undo = createPatch(file, after, before, undefined, undefined, options);
  return undo === undefined ? undefined : { file, undo };
}

/** Leaves the lockfile alone if it has changed in the same places since. */
export function undoLockfile(draft: Draft, { file, undo }: NonNullable<Swap['lockfile']>): void {
  const text = draft.readText(file);
  const restored = text !== undefined && applyPatch(text, undo);
  if (restored) draft.writeText(file, restored);
}
