import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { UserError } from '../user-error';
import { readDocument, sectionOf, stringsOf, type Document } from './documents';
import { ancestorsOf, relativePath } from './files';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

export interface Workspace {
  folder: string;
  manifest: Document;
}

export interface Project {
  root: string;
  /** The root comes first. */
  workspaces: [Workspace, ...Workspace[]];
}

export function openProject(folder: string): Project {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(
      `${resolve(folder)} is not a folder. Name your project's folder, or see "causeway --help" for the commands.`,
    );
  }
  const project = findProject(realpathSync(folder));
  if (project) return project;
  throw new UserError(
    `There is no package.json in ${resolve(folder)} or above it. Run causeway in your project's folder.`,
  );
}

/** The package around `folder`, or the monorepo that lists it: overrides count only at the root. */
export function findProject(folder: string): Project | undefined {
  const [nearest, ...above] = [...ancestorsOf(folder)].filter((candidate) =>
    existsSync(join(candidate, 'package.json')),
  );
  if (nearest === undefined) return undefined;
  const root = above.find((candidate) => workspaceFolders(candidate).includes(nearest)) ?? nearest;
  return { root, workspaces: [readWorkspace(root), ...workspaceFolders(root).map(readWorkspace)] };
}

/** The files that can name a dependency or an override, relative to the root. */
export function manifestsOf({ root, workspaces }: Project): string[] {
  return [
    ...workspaces.map(({ folder }) => relativePath(root, join(folder, 'package.json'))),
    PNPM_WORKSPACE,
  ];
}

function readWorkspace(folder: string): Workspace {
  return { folder, manifest: readDocument(join(folder, 'package.json')) ?? {} };
}

function workspaceFolders(root: string): string[] {
  const { manifest } = readWorkspace(root);
  const patterns = [
    ...stringsOf(manifest.workspaces),
    ...stringsOf(sectionOf(manifest, 'workspaces').packages),
    ...stringsOf(readDocument(join(root, PNPM_WORKSPACE))?.packages),
  ];
  if (patterns.length === 0) return [];
  const manifests = globSync(
    patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`),
    { cwd: root, ignore: ['**/node_modules/**'], absolute: true, expandDirectories: false },
  );
  return manifests
    .map((path) => realpathSync(dirname(path)))
    .filter((folder) => folder !== root)
    .sort();
}
