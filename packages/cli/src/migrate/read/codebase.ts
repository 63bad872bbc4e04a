// Parsing is the cost of a run, so a look at the text picks the files that could matter. It only
// has to miss none: what a file really does is read from its syntax.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDocument, type Document } from '../../project/documents';
import { isInside } from '../../project/files';
import { specifiersIn } from '../../project/imports';
import { findProject, type Project, type Workspace } from '../../project/project';
import { listFiles, SOURCE_FILE, TEMPLATE_FILE } from '../../project/source-files';
import { decode } from '../../text/encoding';
import { reasonOf } from '../../user-error';
import { Configs } from './configs';
import { libraryModuleOf, MARKS, ownModule, type LibraryModule } from './library-module';
import type { Remarks } from './remarks';
import { Resolver } from './resolver';
import type { Selection } from './selection';
import { Source } from './source';

const MAX_FILE_BYTES = 1024 * 1024;
const ANY_FILE = new RegExp(`${SOURCE_FILE.source}|${TEMPLATE_FILE.source}|\\.snap$`);
const READS_ERRORS =
  /\b(?:cause|errors)['"`\]\s!]{0,9}(?:\?\.)?\(|typeof.{1,80}\bcause\b|[SVW]Error|MultiError|['"]verror|jse_|ase_errors|shortMessage|(?:\be|rr|rror)\.info\b|name\s*[!=]==?\s*['"]Error\b/;

export type Tick = (detail: string) => Promise<void>;

/** All of the project that has been read. */
export class Codebase {
  readonly root: string;
  readonly project: Project | undefined;
  /** The root comes first. There are none without a package.json. */
  readonly workspaces: Workspace[];
  readonly files: string[];
  readonly configs: Configs;
  readonly resolver: Resolver;
  /** The text of every file, as it is on disk. */
  readonly texts = new Map<string, string>();
  /** The files that are parsed. */
  readonly sources: Source[] = [];
  /** Files that matter and can't be parsed: templates, snapshots and broken code. */
  readonly opaque = new Set<string>();
  /** The modules that the codemod has written, or is about to, by path. */
  readonly ownModules = new Map<string, LibraryModule>();
  /** Where the specifiers lead that this run has written, by `keyOf`. The file may not exist yet. */
  private readonly written = new Map<string, string>();
  private readonly packages = new Map<string, Workspace>();
  private readonly searches = new Map<RegExp, boolean>();
  private readonly unparsed = new Map<string, ReturnType<typeof decode>>();

  constructor(
    private readonly selection: Selection,
    private readonly remarks: Remarks,
  ) {
    const { root, paths, outside } = selection;
    this.root = root;
    this.project = findProject(root);
    this.workspaces = this.project?.workspaces ?? [];
    this.files = listFiles(root, ANY_FILE, (folder, error) =>
      remarks.skip(folder, `it can't be read: ${reasonOf(error)}`),
    );
    this.configs = new Configs(root, remarks);
    this.resolver = new Resolver(root, this.workspaces, this.files, this.configs);

    for (const path of outside)
      remarks.skip(path, 'it is a link that leads out of the project', '');
    for (const path of paths.filter(
      (named) => named !== root && !this.files.some((file) => isInside(named, file)),
    )) {
      remarks.skip(path, 'it holds no source file, or .gitignore hides it', '');
    }
  }

  async read(tick: Tick): Promise<void> {
    for (const [position, path] of this.files.entries()) {
      await tick(`${position + 1} of ${this.files.length}`);
      const file = this.readFile(path);
      if (!file) continue;
      const { text } = file;
      this.texts.set(path, text);
      const library = specifiersIn(text).find(libraryModuleOf);
      if (TEMPLATE_FILE.test(path) || path.endsWith('.snap')) {
        this.opaque.add(path);
        if (library && !path.endsWith('.snap'))
          this.remarks.skip(
            path,
            `it imports ${library}, and the codemod can't read this kind of file`,
            text,
          );
      } else if (text.includes(MARKS.local) || text.includes(MARKS.earlier)) {
        this.ownModules.set(
          path,
          ownModule(path, text.includes(MARKS.local) ? 'local' : 'earlier'),
        );
      } else {
        this.unparsed.set(path, file);
        if (library || READS_ERRORS.test(text)) this.parse(path);
      }
    }
    if (this.ownModules.size > 0) this.parseImportersOf(new Set(this.ownModules.keys()));
  }

  /** The file that has the code of a module. */
  resolve(importer: string, specifier: string): string | undefined {
    return (
      this.written.get(keyOf(importer, specifier)) ?? this.resolver.codeOf(importer, specifier)
    );
  }

  /** The library that a specifier names, or the project's module that stands in for one. */
  libraryAt(importer: string, specifier: string): LibraryModule | undefined {
    const named = libraryModuleOf(specifier);
    if (named || this.ownModules.size === 0) return named;
    return this.ownModules.get(this.resolve(importer, specifier) ?? '');
  }

  addImport(importer: string, specifier: string, module: string): void {
    this.written.set(keyOf(importer, specifier), module);
    this.ownModules.set(module, ownModule(module, 'local'));
  }

  /** Parses each file that imports one of these. */
  parseImportersOf(modules: Set<string>): void {
    for (const [path, { text }] of this.unparsed) {
      const leadsThere = (specifier: string): boolean =>
        modules.has(this.resolve(path, specifier) ?? '');
      if (specifiersIn(text).some(leadsThere)) this.parse(path);
    }
  }

  /** Whether any of the project's own code has a match. */
  hasText(wanted: RegExp): boolean {
    const found =
      this.searches.get(wanted) ??
      [...this.texts].some(
        ([path, text]) => !this.ownModules.has(path) && text.search(wanted) >= 0,
      );
    this.searches.set(wanted, found);
    return found;
  }

  isSelected(path: string): boolean {
    return this.selection.paths.some((named) => isInside(named, path));
  }

  /** The package that has this file, whether or not the root lists it as a workspace. */
  packageOf(path: string): Workspace {
    const folder = dirname(path);
    let known = this.packages.get(folder);
    if (!known) {
      const isRoot = !isInside(this.root, dirname(folder)) || dirname(folder) === folder;
      const manifest = readManifest(folder);
      known =
        manifest || isRoot ? { folder, manifest: manifest ?? {}, isRoot } : this.packageOf(folder);
      this.packages.set(folder, known);
    }
    return known;
  }

  /** The innermost of the project's workspaces that has this file. */
  workspaceOf(path: string): Workspace | undefined {
    return this.workspaces.findLast(({ folder }) => isInside(folder, path));
  }

  private parse(path: string): void {
    const { text, encoding } = this.unparsed.get(path) as ReturnType<typeof decode>;
    this.unparsed.delete(path);
    try {
      this.sources.push(new Source(path, text, encoding, this.isSelected(path)));
    } catch (error) {
      this.opaque.add(path);
      this.remarks.skip(path, `it does not parse: ${reasonOf(error)}`, text);
    }
  }

  private readFile(path: string): ReturnType<typeof decode> | undefined {
    const isScript = !ANY_FILE.test(path);
    try {
      if (SOURCE_FILE.test(path) || isScript) {
        if (statSync(path).size > MAX_FILE_BYTES) {
          if (this.isSelected(path) && !isScript)
            this.remarks.skip(path, 'it is over the size limit of 1 MiB');
          return undefined;
        }
      }
      const file = decode(readFileSync(path));
      return isScript && !/^#!.*\bnode\b/.test(file.text) ? undefined : file;
    } catch (error) {
      this.remarks.skip(path, `it can't be read: ${reasonOf(error)}`);
      return undefined;
    }
  }
}

function keyOf(importer: string, specifier: string): string {
  return `${importer}\0${specifier}`;
}

// Test fixtures have broken manifests on purpose.
function readManifest(folder: string): Document | undefined {
  try {
    return readDocument(join(folder, 'package.json'));
  } catch {
    return undefined;
  }
}
