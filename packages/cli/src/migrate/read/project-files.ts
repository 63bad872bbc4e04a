import { dirname, join } from 'node:path';
import { groupBy } from '../../group-by';
import { readDocument, type Document } from '../../project/documents';
import { ancestorsOf, isInside } from '../../project/files';
import { Git } from '../../project/git';
import { findProject, type Workspace } from '../../project/project';
import { listFiles, SOURCE_FILE, TEMPLATE_FILE } from '../../project/source-files';
import { warn } from '../../terminal';
import { readWhatCanBeRead, type Edge } from '../../tree/walk';
import { reasonOf } from '../../user-error';
import { outputFolderOf } from './build-output';
import { Configs } from './configs';
import { versionOf } from './installed';
import { libraryModuleOf, type LibraryModule } from './library-module';
import { Remarks } from './remarks';
import { Resolver } from './resolver';
import type { Selection } from './selection';

export const OPAQUE_FILE = new RegExp(`${TEMPLATE_FILE.source}|\\.snap$`);
export const ANY_FILE = new RegExp(`${SOURCE_FILE.source}|${OPAQUE_FILE.source}`);

/** What is known of the project short of its syntax: its files and their text, packages and settings. */
export class ProjectFiles {
  readonly remarks = new Remarks();
  readonly root: string;
  /** The root comes first. There are none without a package.json. */
  readonly workspaces: Workspace[];
  /** The dependencies that are installed or locked. */
  readonly edges: Edge[];
  /** The code that git would track. */
  readonly files: string[];
  readonly configs: Configs;
  readonly git: Git;
  readonly resolver: Resolver;
  /** The text of every file, as it is on disk. */
  readonly texts = new Map<string, string>();
  /** Files that matter and can't be parsed: templates, snapshots and broken code. */
  readonly opaque = new Set<string>();
  /** The modules that the codemod has written, or is about to, by path. */
  readonly ownModules = new Map<string, LibraryModule>();
  private readonly packages = new Map<string, Workspace>();
  private readonly fileSet: Set<string>;
  private readonly workspacesByFolder: Map<string, Workspace>;
  private filesByPackage: Map<Workspace, string[]> | undefined;
  private readonly searches = new Map<object, boolean>();

  constructor(
    private readonly selection: Selection,
    readonly manager: string,
  ) {
    const { root, paths, outside } = selection;
    const { remarks } = this;
    const project = findProject(root);
    const {
      installed = [],
      locked = [],
      whyUnread,
    } = project ? readWhatCanBeRead(project, manager) : {};
    if (whyUnread) warn(`${whyUnread} Only what is installed counts.`);
    this.root = root;
    this.workspaces = project?.workspaces ?? [];
    this.edges = [...installed, ...locked];
    this.workspacesByFolder = new Map(this.workspaces.map((own) => [own.folder, own]));
    this.git = new Git(root);
    const listed = listFiles(root, ANY_FILE, (folder, error) =>
      remarks.skip(folder, `it can't be read: ${reasonOf(error)}`),
    );
    // git has rules outside the .gitignore files too.
    const ignored = this.git.ignoredAmong(listed);
    this.files = listed.filter((path) => !ignored.has(path));
    this.fileSet = new Set(this.files);
    this.configs = new Configs(root, remarks, (file) => versionOf(this, file, 'typescript'));
    this.resolver = new Resolver(root, this.workspaces, this.files, this.configs);

    for (const path of outside)
      remarks.skip(path, 'it is a link that leads out of the project', '');
    for (const path of paths) {
      if (path !== root && !this.files.some((file) => isInside(path, file)))
        remarks.skip(path, 'it holds no source file, or .gitignore hides it', '');
    }
  }

  /** The library that a specifier names, or the project's module that stands in for one. */
  libraryAt(importer: string, specifier: string): LibraryModule | undefined {
    const named = libraryModuleOf(specifier);
    if (named || this.ownModules.size === 0) return named;
    return this.ownModules.get(this.resolver.codeOf(importer, specifier) ?? '');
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
    for (const folder of ancestorsOf(path)) {
      const workspace = this.workspacesByFolder.get(folder);
      if (workspace) return workspace;
    }
    return undefined;
  }

  has(path: string): boolean {
    return this.fileSet.has(path);
  }

  /** The files whose `packageOf` is this one. */
  filesOf(own: Workspace): string[] {
    this.filesByPackage ??= groupBy(this.files, (path) => this.packageOf(path));
    return this.filesByPackage.get(own) ?? [];
  }

  /** Unless the run names its folder, or something in that. */
  isBuildOutput(path: string): boolean {
    const folder = outputFolderOf(this, path);
    return folder !== undefined && !this.selection.paths.some((named) => isInside(folder, named));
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
