// Parsing is the cost of a run, so a look at the text picks the files that could matter. It only
// has to miss none: what a file really does is read from its syntax.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDocument, type Document } from '../../project/documents';
import { isInside } from '../../project/files';
import { specifiersIn } from '../../project/imports';
import { findProject, type Workspace } from '../../project/project';
import { listFiles, SOURCE_FILE, TEMPLATE_FILE } from '../../project/source-files';
import { decode } from '../../text/encoding';
import { readWhatCanBeRead, type Edge } from '../../tree/walk';
import { reasonOf, UserError } from '../../user-error';
import { Builds } from './builds';
import { Configs } from './configs';
import { libraryModuleOf, ownEntryOf, ownModule, type LibraryModule } from './library-module';
import { Remarks } from './remarks';
import { Resolver } from './resolver';
import type { Selection } from './selection';
import { Source } from './source';

const MAX_FILE_BYTES = 1024 * 1024;
const OPAQUE_FILE = new RegExp(`${TEMPLATE_FILE.source}|\\.snap$`);
const ANY_FILE = new RegExp(`${SOURCE_FILE.source}|${OPAQUE_FILE.source}`);
const READS_ERRORS =
  /\b(?:cause|errors)['"`\]\s!]{0,9}(?:\?\.)?\(|typeof.{1,80}\bcause\b|\.cause(?:\.(?:call|apply|bind)| instanceof)\b|[SVW]Error|MultiError|['"]verror|jse_|ase_errors|shortMessage|(?:\be|rr|rror)\.info\b|name\s*[!=]==?\s*['"]Error\b/;

/** All of the project that has been read. */
export class Codebase {
  readonly remarks = new Remarks();
  readonly root: string;
  /** The root comes first. There are none without a package.json. */
  readonly workspaces: Workspace[];
  /** The dependencies that are installed or locked. */
  readonly edges: Edge[];
  readonly files: string[];
  readonly configs: Configs;
  readonly builds: Builds;
  readonly resolver: Resolver;
  /** The text of every file, as it is on disk. */
  readonly texts = new Map<string, string>();
  /** The files that are parsed, by path. */
  readonly sources = new Map<string, Source>();
  /** Files that matter and can't be parsed: templates, snapshots and broken code. */
  readonly opaque = new Set<string>();
  /** The modules that the codemod has written, or is about to, by path. */
  readonly ownModules = new Map<string, LibraryModule>();
  private readonly packages = new Map<string, Workspace>();
  private readonly searches = new Map<object, boolean>();

  constructor(
    private readonly selection: Selection,
    readonly manager: string,
  ) {
    const { root, paths, outside } = selection;
    const { remarks } = this;
    const project = findProject(root);
    const { installed = [], locked = [] } = project ? readWhatCanBeRead(project, manager) : {};
    this.root = root;
    this.workspaces = project?.workspaces ?? [];
    this.edges = [...installed, ...locked];
    this.files = listFiles(root, ANY_FILE, (folder, error) =>
      remarks.skip(folder, `it can't be read: ${reasonOf(error)}`),
    );
    this.configs = new Configs(root, remarks);
    this.builds = new Builds(root);
    this.resolver = new Resolver(root, this.workspaces, this.files, this.configs);

    for (const path of outside)
      remarks.skip(path, 'it is a link that leads out of the project', '');
    for (const path of paths) {
      if (path !== root && !this.files.some((file) => isInside(path, file)))
        remarks.skip(path, 'it holds no source file, or .gitignore hides it', '');
    }
  }

  read(showProgress: (detail: string) => void): void {
    for (const [position, path] of this.files.entries()) {
      if (position % 50 === 0) showProgress(`${position + 1} of ${this.files.length}`);
      const text = this.readFile(path);
      if (text === undefined) continue;
      this.texts.set(path, text);
      const library = specifiersIn(text).find(libraryModuleOf);
      const entry = ownEntryOf(text);
      if (OPAQUE_FILE.test(path)) {
        this.opaque.add(path);
        const reason = `it imports ${library}, and the codemod can't read this kind of file`;
        if (library && !path.endsWith('.snap')) this.remarks.skip(path, reason, text);
      } else if (entry) this.ownModules.set(path, ownModule(path, entry));
      else if (library || READS_ERRORS.test(text)) this.parse(path, text);
    }
    if (this.ownModules.size > 0) this.parseImportersOf([...this.ownModules.keys()]);
  }

  /** Parses the files that have edits as they now are. Returns whether there were any. */
  applyEdits(): boolean {
    let hasEdits = false;
    for (const { path, edits } of this.sources.values()) {
      if (!edits.hasChanged()) continue;
      hasEdits = true;
      try {
        this.sources.set(path, new Source(this, path, edits.toString()));
      } catch (error) {
        throw new UserError(
          `${path} would not parse once rewritten (${reasonOf(error)}), so nothing was changed. Migrate that file by hand, and run migrate again.`,
        );
      }
    }
    return hasEdits;
  }

  /** The library that a specifier names, or the project's module that stands in for one. */
  libraryAt(importer: string, specifier: string): LibraryModule | undefined {
    const named = libraryModuleOf(specifier);
    if (named || this.ownModules.size === 0) return named;
    return this.ownModules.get(this.resolver.codeOf(importer, specifier) ?? '');
  }

  parseImportersOf(modules: string[]): void {
    for (const [path, text] of this.texts) {
      if (this.sources.has(path) || this.opaque.has(path) || this.ownModules.has(path)) continue;
      const targets = specifiersIn(text).map((specifier) => this.resolver.codeOf(path, specifier));
      if (modules.some((module) => targets.includes(module))) this.parse(path, text);
    }
  }

  /** Whether any of the project's own code has a match. */
  hasText(wanted: Pick<RegExp, 'test'>): boolean {
    const found =
      this.searches.get(wanted) ??
      [...this.texts].some(([path, text]) => !this.ownModules.has(path) && wanted.test(text));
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

  private readFile(path: string): string | undefined {
    const isScript = !ANY_FILE.test(path);
    try {
      if (OPAQUE_FILE.test(path) || statSync(path).size <= MAX_FILE_BYTES) {
        const { text } = decode(readFileSync(path));
        return isScript && !/^#!.*\bnode\b/.test(text) ? undefined : text;
      }
      if (this.isSelected(path) && !isScript)
        this.remarks.skip(path, 'it is over the size limit of 1 MiB');
    } catch (error) {
      this.remarks.skip(path, `it can't be read: ${reasonOf(error)}`);
    }
    return undefined;
  }
}

// Test fixtures have broken manifests on purpose.
function readManifest(folder: string): Document | undefined {
  try {
    return readDocument(join(folder, 'package.json'));
  } catch {
    return undefined;
  }
}
