import { dirname, join } from 'node:path';
import { readDocument, type Document } from '../../project/documents';
import { isInside } from '../../project/files';
import { findProject, type Workspace } from '../../project/project';
import { listFiles, SOURCE_FILE, TEMPLATE_FILE } from '../../project/source-files';
import { warn } from '../../terminal';
import { readWhatCanBeRead, type Edge } from '../../tree/walk';
import { reasonOf } from '../../user-error';
import { Builds } from './builds';
import { Configs } from './configs';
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
  readonly files: string[];
  readonly configs: Configs;
  readonly builds: Builds;
  readonly resolver: Resolver;
  /** The text of every file, as it is on disk. */
  readonly texts = new Map<string, string>();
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
    const {
      installed = [],
      locked = [],
      whyUnread,
    } = project ? readWhatCanBeRead(project, manager) : {};
    if (whyUnread) warn(`${whyUnread} Only what is installed counts.`);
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
    return this.workspaces.findLast(({ folder }) => isInside(folder, path));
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
