import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { reasonOf, UserError } from '../user-error';
import { ancestorsOf, isInside, readIfExists, shownPath } from './files';
import { prepareReplacement, replaceFile, type Replacement } from './replacement';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

// The system sends this signal when a write passes "ulimit -f". Node ignores it and lets the write
// throw, but execa's clean-up would end the process before the files are restored.
process.on('SIGXFSZ', () => undefined);

interface Original {
  bytes: Buffer;
  /** A copy on the disk, for when there is no room left to write `bytes` back. */
  spare: Replacement;
}

/** Changes to a project's files that can all be taken back. They are made inside `run`. */
export class Transaction {
  /** By path. A file that did not exist has `undefined`. */
  private readonly originals = new Map<string, Original | undefined>();
  /** The folders that we have made or deleted from. Those that end up empty are removed. */
  private readonly touchedFolders = new Set<string>();
  private readonly interruption = new AbortController();
  readonly signal = this.interruption.signal;

  constructor(private readonly root: string) {}

  /** Notes a file as it is now, before something else gets to change it. */
  watch(file: string): void {
    const path = join(this.root, file);
    if (this.originals.has(path)) return;
    const bytes = readIfExists(path);
    const original = explaining(
      `No spare copy of ${shownPath(path)} could be written`,
      () => bytes && { bytes, spare: prepareReplacement(path, bytes, { flush: false }) },
    );
    this.originals.set(path, original);
  }

  /** Writes the whole file, or throws and leaves it as it is. Given nothing, it deletes the file. */
  write(file: string, bytes: Buffer | undefined): void {
    this.watch(file);
    const path = join(this.root, file);
    explaining(`${shownPath(path)} was not ${bytes ? 'written' : 'deleted'}`, () =>
      this.set(path, bytes),
    );
  }

  /**
   * Runs `steps`. If they fail or the process is interrupted, it restores every file, and then
   * calls `recover`, which says what else the user needs to know.
   */
  async run(steps: () => Promise<void>, recover?: () => Promise<string>): Promise<void> {
    let exitCode = 1;
    const interrupt = (name: NodeJS.Signals): void => {
      exitCode = 128 + constants.signals[name];
      this.interruption.abort(new Error(`Interrupted by ${name}`));
    };
    for (const name of SIGNALS) process.on(name, interrupt);
    try {
      await steps();
      this.signal.throwIfAborted();
    } catch (error) {
      this.restore();
      const advice = (await recover?.()) ?? '';
      const unrestored = this.restore();
      const state =
        unrestored.length === 0
          ? 'Every file is restored.'
          : `These could not be restored, so take them from version control: ${unrestored.join(', ')}.`;
      throw new UserError(`${reasonOf(error).replace(/\.$/, '')}. ${state}${advice}`, exitCode);
    } finally {
      for (const original of this.originals.values()) original?.spare.discard();
      for (const folder of this.touchedFolders) this.removeIfEmpty(folder);
      for (const name of SIGNALS) process.off(name, interrupt);
    }
  }

  private set(path: string, bytes: Buffer | undefined): void {
    const current = readIfExists(path);
    if (bytes && !current?.equals(bytes)) {
      const isNewFolder = mkdirSync(dirname(path), { recursive: true }) !== undefined;
      if (isNewFolder) this.touchedFolders.add(dirname(path));
      replaceFile(path, bytes);
    } else if (!bytes && current) {
      rmSync(path);
      this.touchedFolders.add(dirname(path));
    }
  }

  /** Goes on after a failure, and returns each file that failed, with the reason. */
  private restore(): string[] {
    return [...this.originals].flatMap(([path, original]) => {
      try {
        this.restoreFile(path, original);
        return [];
      } catch (error) {
        return `${shownPath(path)} (${reasonOf(error)})`;
      }
    });
  }

  private restoreFile(path: string, original: Original | undefined): void {
    try {
      this.set(path, original?.bytes);
    } catch (error) {
      if (!original) throw error;
      // A spare serves only once, so `recover` must start no install that could damage the file again.
      this.interruption.abort(error);
      original.spare.putInPlace();
    }
  }

  private removeIfEmpty(innermost: string): void {
    for (const folder of ancestorsOf(innermost)) {
      const isOurs = folder !== this.root && isInside(this.root, folder);
      if (!isOurs || !existsSync(folder) || readdirSync(folder).length > 0) return;
      rmdirSync(folder);
    }
  }
}

/** The system's errors name a temporary file, or none. `failure` names the user's. */
function explaining<Result>(failure: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Error(`${failure} (${reasonOf(error)})`, { cause: error });
  }
}
