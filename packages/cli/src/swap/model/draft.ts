import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parseDocument, sectionOf, type Document } from '../../project/documents';
import { readIfExists, relativePath } from '../../project/files';
import { decode, encode } from '../../text/encoding';
import { print, printDiff, unifiedDiff } from '../../terminal';
import type { Package } from '../../tree/package';
import type { Use } from '../../tree/uses';

/** A section of a manifest, such as `pnpm.overrides` in package.json. */
export interface Place {
  file: string;
  path: string[];
}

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

  /** A file that doesn't exist counts as empty. */
  readDocument(file: string): Document {
    const bytes = this.read(file);
    return bytes ? parseDocument(join(this.root, file), bytes) : {};
  }

  sectionAt({ file, path }: Place): Document {
    return path.reduce<Document>(sectionOf, this.readDocument(file));
  }

  hasEntries(place: Place): boolean {
    return Object.keys(this.sectionAt(place)).length > 0;
  }

  /** The files of those dependents that are the project's own. */
  manifestsOf(uses: Use[]): string[] {
    return [...new Set(uses.flatMap(({ dependent }) => this.manifestOf(dependent) ?? []))];
  }

  /** The file of one of the project's own packages. */
  manifestOf({ workspace }: Package): string | undefined {
    return workspace && relativePath(this.root, join(workspace.folder, 'package.json'));
  }

  /** Keeps the encoding and the byte-order mark that the file has. */
  writeText(file: string, text: string): void {
    this.files.set(file, encode(text, decode(this.read(file) ?? Buffer.alloc(0)).encoding));
  }

  changedFiles(): string[] {
    return [...this.files.keys()].filter((file) => {
      const [before, after] = [readIfExists(join(this.root, file)), this.read(file)];
      return before && after ? !before.equals(after) : before !== after;
    });
  }

  /** The order of keys aside, since a manager may have sorted those that a swap added. */
  changesNothing(): boolean {
    const disk = new Draft(this.root);
    return this.changedFiles().every(
      (file) =>
        /\.(?:json|yaml)$/.test(file) &&
        isDeepStrictEqual(this.readDocument(file), disk.readDocument(file)),
    );
  }

  printDiff(): void {
    for (const file of this.changedFiles()) {
      const [before, after] = [readIfExists(join(this.root, file)), this.read(file)];
      if (file.endsWith('.tgz')) print(`${after ? 'Add' : 'Delete'} ${file}`);
      else printDiff(unifiedDiff(file, before && decode(before).text, after && decode(after).text));
    }
  }
}
