import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { ancestorsOf, isInside, readIfExists } from './files';
import { reasonOf, UserError } from '../user-error';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Changes to a project's files that can all be taken back. */
export class Transaction {
  private readonly originals = new Map<string, Buffer | undefined>();
  private readonly interruption = new AbortController();
  readonly signal = this.interruption.signal;

  constructor(private readonly root: string) {}

  /** Notes a file as it is now, before something else gets to change it. */
  watch(file: string): void {
    if (!this.originals.has(file)) this.originals.set(file, readIfExists(join(this.root, file)));
  }

  /** Writes a file atomically. Given nothing, it deletes it, and the folders that this empties. */
  write(file: string, bytes: Buffer | undefined): void {
    this.watch(file);
    const path = join(this.root, file);
    const current = readIfExists(path);
    if (bytes) {
      if (current?.equals(bytes)) return;
      mkdirSync(dirname(path), { recursive: true });
      writeFileAtomic.sync(path, bytes);
    } else if (current) {
      rmSync(path);
      for (const folder of ancestorsOf(dirname(path))) {
        const isOurs = folder !== this.root && isInside(this.root, folder);
        if (!isOurs || !existsSync(folder) || readdirSync(folder).length > 0) break;
        rmdirSync(folder);
      }
    }
  }

  restore(): void {
    for (const [file, bytes] of this.originals) this.write(file, bytes);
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
      this.restore();
      throw new UserError(
        `${reasonOf(error).replace(/\.$/, '')}. Every file is restored.${advice}`,
        exitCode,
      );
    } finally {
      for (const name of SIGNALS) process.off(name, interrupt);
    }
  }
}
