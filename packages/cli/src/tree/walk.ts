import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { fieldsWith, INSTALLED_FIELDS } from '../project/manifest';
import { isKnownManager } from '../project/package-manager';
import type { Project } from '../project/project';
import { reasonOf } from '../user-error';
import { readLockfile } from './lockfile/read';
import { readNodeModules } from './node-modules';
import { labelOf, type Dependency, type Package } from './package';
import { markShrinkwrapped } from './shrinkwraps';

export interface Edge extends Dependency {
  dependent: Package;
  /** The shortest way from one of the project's packages to the dependent. */
  path: string[];
  /** An install without development dependencies would not need it. */
  isDev: boolean;
}

/**
 * Every dependency, nearest to the project first. Neither list is enough alone: an install leaves
 * out what is for other platforms or was omitted, and a lockfile may be missing or out of date.
 */
export interface Tree {
  installed: Edge[];
  locked: Edge[];
}

export function readTree(project: Project, manager: string): Tree {
  const locked = isKnownManager(manager) ? edgesOf(readLockfile(project, manager)) : [];
  const isPlugAndPlay = manager === 'yarn' && hasPlugAndPlay(project.root);
  const installed = isPlugAndPlay ? locked : readInstalled(project);
  const packages = [...installed, ...locked].map((edge) => edge.installed);
  if (manager === 'npm') markShrinkwrapped(project.root, packages);
  return { installed, locked };
}

/** It has no node_modules, and loads what the lockfile says. A committed loader alone is no install. */
function hasPlugAndPlay(root: string): boolean {
  const state = ['.yarn/install-state.gz', '.yarn/cache/*.zip'];
  return existsSync(join(root, '.pnp.cjs')) && globSync(state, { cwd: root }).length > 0;
}

/** For a command that only reads. A lockfile that can't be read need not hide what is installed. */
export function readWhatCanBeRead(
  project: Project,
  manager: string,
): Tree & { whyUnread?: string } {
  try {
    const tree = readTree(project, manager);
    if (isKnownManager(manager)) return tree;
    return {
      ...tree,
      whyUnread: `${project.root} is installed with ${manager}, whose lockfile causeway can't read.`,
    };
  } catch (error) {
    return { installed: readInstalled(project), locked: [], whyUnread: reasonOf(error) };
  }
}

export function readInstalled(project: Project): Edge[] {
  return edgesOf(readNodeModules(project));
}

function edgesOf(roots: Package[]): Edge[] {
  const edges: Edge[] = [];
  // A Map's iterator also visits what is added on the way, which makes it the queue.
  const paths = new Map(roots.map((root) => [root, [labelOf(root)]]));
  for (const [dependent, path] of paths) {
    for (const dependency of dependent.dependencies()) {
      const { installed } = dependency;
      edges.push({ ...dependency, dependent, path, isDev: true });
      if (!paths.has(installed)) paths.set(installed, [...path, labelOf(installed)]);
    }
  }
  markProduction(roots, edges);
  return edges;
}

function markProduction(roots: Package[], edges: Edge[]): void {
  const byDependent = new Map<Package, Edge[]>(edges.map(({ dependent }) => [dependent, []]));
  for (const edge of edges) byDependent.get(edge.dependent)?.push(edge);
  const needed = new Set(roots);
  for (const dependent of needed) {
    const manifest = dependent.workspace?.manifest;
    for (const edge of byDependent.get(dependent) ?? []) {
      if (manifest && fieldsWith(manifest, edge.key, INSTALLED_FIELDS).length === 0) continue;
      edge.isDev = false;
      needed.add(edge.installed);
    }
  }
}
