import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isKnownManager } from '../project/package-manager';
import type { Project } from '../project/project';
import { warn } from '../terminal';
import { reasonOf } from '../user-error';
import { readLockfile } from './lockfile/read';
import { readNodeModules } from './node-modules';
import { labelOf, type Dependency, type Package } from './package';

export interface Edge extends Dependency {
  dependent: Package;
  /** The shortest way from one of the project's packages to the dependent. */
  path: string[];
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
  // Yarn's Plug'n'Play has no node_modules, and loads what its lockfile says.
  const isPlugAndPlay = manager === 'yarn' && existsSync(join(project.root, '.pnp.cjs'));
  return { installed: isPlugAndPlay ? locked : readInstalled(project), locked };
}

/** For a command that only reads. A broken lockfile need not hide what is installed. */
export function readWhatCanBeRead(project: Project, manager: string): Tree {
  try {
    return readTree(project, manager);
  } catch (error) {
    warn(`${reasonOf(error)} Only what is installed counts.`);
    return { installed: readInstalled(project), locked: [] };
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
      edges.push({ ...dependency, dependent, path });
      if (!paths.has(installed)) paths.set(installed, [...path, labelOf(installed)]);
    }
  }
  return edges;
}
