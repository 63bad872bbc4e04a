import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { UserError } from '../user-error';
import { readDocument, sectionOf, stringsOf, type Document } from './documents';
import { ancestorsOf, readTextIfExists, realPath, relativePath } from './files';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
const FOLDERS_SUGGESTED = 5;

export interface Workspace {
  folder: string;
  manifest: Document;
  isRoot: boolean;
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
  const project = findProject(realPath(folder));
  if (project) return project;
  const below = globSync('{*,*/*}/package.json', { cwd: folder, ignore: ['**/node_modules'] })
    .map(dirname)
    .sort();
  const such =
    below.length > 0 ? `, such as ${below.slice(0, FOLDERS_SUGGESTED).join(' or ')}` : '';
  throw new UserError(
    `There is no package.json in ${resolve(folder)} or above it. Run causeway in your project's folder${such}.`,
  );
}

/** The package around `folder`, or the monorepo that lists it: overrides count only at the root. */
export function findProject(folder: string): Project | undefined {
  const [nearest, ...above] = [...ancestorsOf(folder)].filter((candidate) =>
    // A pnpm workspace needs no package at its root.
    ['package.json', PNPM_WORKSPACE].some((file) => existsSync(join(candidate, file))),
  );
  if (nearest === undefined) return undefined;
  const root =
    above.findLast((candidate) => workspaceFolders(candidate).includes(nearest)) ?? nearest;
  const read = (found: string): Workspace => ({
    folder: found,
    manifest: manifestIn(found),
    isRoot: found === root,
  });
  return { root, workspaces: [read(root), ...workspaceFolders(root).map(read)] };
}

/** The files that can name a dependency or an override, relative to the root. */
export function manifestsOf({ root, workspaces }: Project): string[] {
  return [
    ...workspaces.map(({ folder }) => relativePath(root, join(folder, 'package.json'))),
    PNPM_WORKSPACE,
  ];
}

function manifestIn(folder: string): Document {
  return readDocument(join(folder, 'package.json')) ?? {};
}

/** In the later Yarns, a workspace can have workspaces of its own. */
function workspaceFolders(root: string): string[] {
  const folders = new Set([root]);
  const isNested =
    ['.yarnrc.yml', '.pnp.cjs'].some((file) => existsSync(join(root, file))) ||
    /^__metadata:/m.test(readTextIfExists(join(root, 'yarn.lock')) ?? '');
  for (const folder of folders) {
    if (folder === root || isNested) listedFolders(folder).forEach((found) => folders.add(found));
  }
  return [...folders].slice(1).sort();
}

function listedFolders(root: string): string[] {
  const manifest = manifestIn(root);
  const isPnpm = manifest.packageManager
    ? String(manifest.packageManager).startsWith('pnpm@')
    : existsSync(join(root, 'pnpm-lock.yaml'));
  // pnpm ignores the field.
  const field = isPnpm ? {} : manifest;
  const patterns = [
    ...stringsOf(field.workspaces),
    ...stringsOf(sectionOf(field, 'workspaces').packages),
    ...stringsOf(readDocument(join(root, PNPM_WORKSPACE))?.packages),
  ];
  if (patterns.length === 0) return [];
  const manifests = globSync(
    patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`),
    { cwd: root, ignore: ['**/node_modules/**'], absolute: true, expandDirectories: false },
  );
  return manifests.map((path) => realPath(dirname(path)));
}
