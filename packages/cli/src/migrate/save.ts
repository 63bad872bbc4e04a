// Writes every file of a run, or none.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ancestorsOf, readIfExists, relativePath, shownPath } from '../project/files';
import { Transaction } from '../project/transaction';
import { decode, encode } from '../text/encoding';
import { UserError } from '../user-error';
import type { Edited } from './rewrite/edited';

const WRITE_PERMISSIONS = 0o222;

export async function save(root: string, edited: Edited[]): Promise<void> {
  const refusals = edited.flatMap((file) => {
    const reason = whyUnwritable(file);
    return reason ? `  ${shownPath(file.path)}: ${reason}` : [];
  });
  if (refusals.length > 0) {
    const opening = "No file was changed, because these can't be written:";
    throw new UserError([opening, ...refusals].join('\n'), 1);
  }

  const transaction = new Transaction(root);
  await transaction.run(async () => {
    for (const file of edited) {
      const { path, text } = file;
      const present = readIfExists(path);
      // Writing many files takes long enough for an editor to save one.
      if (hasChanged(file, present)) throw new Error(`${shownPath(path)} changed during the run`);
      const bytes = present ? encode(text, decode(present).encoding) : Buffer.from(text);
      transaction.write(relativePath(root, path), bytes);
      // A signal is only heard once the event loop has had a turn.
      await setImmediate();
      transaction.signal.throwIfAborted();
    }
  });
}

function hasChanged({ original }: Edited, present: Buffer | undefined): boolean {
  return (present && decode(present).text) !== original;
}

function whyUnwritable(file: Edited): string | undefined {
  const { path } = file;
  const bytes = readIfExists(path);
  if (hasChanged(file, bytes)) return 'it changed during the run';
  if (bytes && !isWritable(path)) return 'it is read-only';
  // A file is replaced by renaming a new one, which takes the right to write to its folder.
  const folder = [...ancestorsOf(dirname(path))].find(existsSync) as string;
  return isWritable(folder) ? undefined : 'its folder is read-only';
}

/** The system lets root write anything, so the permissions are read as well. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & WRITE_PERMISSIONS) !== 0;
  } catch {
    return false;
  }
}
