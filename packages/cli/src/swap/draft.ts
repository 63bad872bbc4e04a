import { join } from 'node:path';
import { readIfExists } from '../project/files';
import { decode, encode } from '../text/encoding';
import { print, printDiff, unifiedDiff } from '../terminal';

/** What a project's files are to become. Nothing is written here. `undefined` is "no such file". */
export class Draft {
  readonly files = new Map<string, Buffer | undefined>();

  constructor(readonly root: string) {}

  read(file: string): Buffer | undefined {
    return this.files.has(file) ? this.files.get(file) : readIfExists(join(this.root, file));
  }

  readText(file: string): string | undefined {
    const bytes = this.read(file);
    return bytes && decode(bytes).text;
  }

  /** Keeps the encoding and the byte-order mark that the file has. */
  writeText(file: string, text: string): void {
    this.files.set(file, encode(text, decode(this.read(file) ?? Buffer.alloc(0)).encoding));
  }

  printDiff(): void {
    for (const [file, after] of this.files) {
      const before = readIfExists(join(this.root, file));
      if (before && after ? before.equals(after) : before === after) continue;
      if (file.endsWith('.tgz')) print(`${after ? 'Add' : 'Delete'} ${file}`);
      else printDiff(unifiedDiff(file, before && decode(before).text, after && decode(after).text));
    }
  }
}
