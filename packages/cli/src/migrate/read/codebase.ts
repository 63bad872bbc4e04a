// Parsing is the cost of a run, so a look at the text picks the files that could matter. It only
// has to miss none: what a file really does is read from its syntax.
import { readFileSync, statSync } from 'node:fs';
import { specifiersIn } from '../../project/imports';
import { decode } from '../../text/encoding';
import { reasonOf, UserError } from '../../user-error';
import { libraryModuleOf, ownModuleIn } from './library-module';
import { checkMemoryFor, type Workload } from './memory';
import { ANY_FILE, OPAQUE_FILE, ProjectFiles } from './project-files';
import { Source } from './source';

const MAX_FILE_BYTES = 1024 * 1024;
const READS_ERRORS =
  /\b(?:cause|errors)['"`\]\s!]{0,9}(?:\?\.)?\(|(?:typeof|is(?:Function|Callable)).{1,80}\b(?:cause|errors)\b|\b(?:cause|errors)(?:\.(?:call|apply|bind)| instanceof)\b|= *[\w.?]+\.cause\b(?![.(])|[SVW]Error|MultiError|['"]verror|jse_|ase_errors|shortMessage|(?:\be|rr|rror)\.info\b|name\s*[!=]==?\s*['"]Error\b/;
const BUILD_OUTPUT =
  'it is build output, so build again. If it is source, name its folder to migrate it';

/** The project, with the syntax of those files that matter. */
export class Codebase extends ProjectFiles {
  /** The files that are parsed, by path. */
  readonly sources = new Map<string, Source>();

  read(showProgress: (detail: string) => void, workload: Workload = 'syntax'): void {
    const toParse: string[] = [];
    for (const path of this.files) {
      const text = this.readFile(path);
      if (text === undefined) continue;
      const library = specifiersIn(text).find(libraryModuleOf);
      if (this.isBuildOutput(path)) {
        if (library) this.remarks.skip(path, BUILD_OUTPUT, text);
        continue;
      }
      this.texts.set(path, text);
      const own = ownModuleIn(path, text);
      if (OPAQUE_FILE.test(path)) {
        this.opaque.add(path);
        const reason = `it imports ${library}, and the codemod can't read this kind of file`;
        if (library && !path.endsWith('.snap')) this.remarks.skip(path, reason, text);
      } else if (own) this.ownModules.set(path, own);
      else if (library || READS_ERRORS.test(text)) toParse.push(path);
    }

    checkMemoryFor(
      toParse.map((path) => this.texts.get(path) as string),
      workload,
    );
    for (const [position, path] of toParse.entries()) {
      if (position % 50 === 0) showProgress(`${position + 1} of ${toParse.length}`);
      this.parse(path, this.texts.get(path) as string);
    }
    if (this.ownModules.size > 0) this.parseImportersOf([...this.ownModules.keys()]);
  }

  /** Whether the paths that were given have every file that matters. */
  isWholeSelected(): boolean {
    return [...this.sources.keys(), ...this.opaque].every((path) => this.isSelected(path));
  }

  hasEdits(): boolean {
    return [...this.sources.values()].some(({ edits }) => edits.hasChanged());
  }

  /** Parses the files that have edits as they now are. */
  applyEdits(): void {
    for (const { path, edits } of this.sources.values()) {
      if (!edits.hasChanged()) continue;
      try {
        this.sources.set(path, new Source(this, path, edits.toString()));
      } catch (error) {
        throw new UserError(
          `${path} would not parse once rewritten (${reasonOf(error)}), so nothing was changed. Migrate that file by hand, and run migrate again.`,
        );
      }
    }
  }

  parseImportersOf(modules: string[]): void {
    const wanted = new Set(modules);
    for (const [path, text] of this.texts) {
      if (this.sources.has(path) || this.opaque.has(path) || this.ownModules.has(path)) continue;
      const targets = specifiersIn(text).map((specifier) => this.resolver.codeOf(path, specifier));
      if (targets.some((target) => wanted.has(target ?? ''))) this.parse(path, text);
    }
  }

  private parse(path: string, text: string): void {
    try {
      this.sources.set(path, new Source(this, path, text));
    } catch (error) {
      this.opaque.add(path);
      // The parser and the walk over its tree are recursive, so this is their stack overflowing.
      const reason =
        error instanceof RangeError
          ? 'its code is nested too deeply to be read'
          : `it does not parse: ${reasonOf(error)}`;
      this.remarks.skip(path, reason, text);
    }
  }

  private skipLargeFile(path: string): void {
    const { text } = decode(readFileSync(path));
    if (this.isSelected(path) || specifiersIn(text).some(libraryModuleOf))
      this.remarks.skip(path, 'it is over the size limit of 1 MiB', text);
  }

  private readFile(path: string): string | undefined {
    const isScript = !ANY_FILE.test(path);
    try {
      if (OPAQUE_FILE.test(path) || statSync(path).size <= MAX_FILE_BYTES) {
        const { text } = decode(readFileSync(path));
        return isScript && !/^#!.*\bnode\b/.test(text) ? undefined : text;
      }
      if (!isScript) this.skipLargeFile(path);
    } catch (error) {
      this.remarks.skip(path, `it can't be read: ${reasonOf(error)}`);
    }
    return undefined;
  }
}
