// A file is never written in place, where a full disk would leave half of it. Its new contents go
// into a file beside it, which then takes its name.
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  existsSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { realPath } from './files';

/** Contents that are on the disk in full, and wait to take a file's place. */
export interface Replacement {
  /** This only renames, so it works on a full disk too. */
  putInPlace(): void;
  discard(): void;
}

/** If this throws, the file has the bytes that it had. */
export function replaceFile(path: string, bytes: Buffer): void {
  const replacement = prepareReplacement(path, bytes, { flush: true });
  try {
    replacement.putInPlace();
  } finally {
    replacement.discard();
  }
}

/** With `flush`, it waits until the bytes would survive a power cut. */
export function prepareReplacement(
  path: string,
  bytes: Buffer,
  { flush }: { flush: boolean },
): Replacement {
  // A link stays a link, and the file that it leads to is replaced.
  const target = existsSync(path) ? realPath(path) : path;
  const present = statSync(target, { throwIfNoEntry: false });
  const waiting = join(dirname(target), `.causeway-${randomBytes(6).toString('hex')}`);
  const discard = (): void => rmSync(waiting, { force: true });
  try {
    // The system may take only some of the bytes. `writeFileSync` then goes on or throws, where
    // `writeSync`, and so write-file-atomic, would return as if all was well.
    writeFileSync(waiting, bytes, { flag: 'wx', mode: present?.mode, flush });
    if (present) copyOwnerAndMode(present, waiting);
  } catch (error) {
    discard();
    throw error;
  }
  return { putInPlace: () => renameSync(waiting, target), discard };
}

function copyOwnerAndMode({ uid, gid, mode }: Stats, path: string): void {
  unlessForbidden(() => chownSync(path, uid, gid));
  unlessForbidden(() => chmodSync(path, mode));
}

/** Only root may give a file away, and some file systems have no owners or modes. */
function unlessForbidden(change: () => void): void {
  try {
    change();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(code)) throw error;
  }
}
