import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../project/project';
import { readNodeModules } from './node-modules';
import { labelOf, type Dependency, type Package } from './package';

export interface Edge extends Dependency {
  dependent: Package;
  /** The shortest way from one of the project's packages to the dependent. */
  path: string[];
}

/** Every dependency in the installed tree, nearest to the project first. */
export async function readTree(project: Project): Promise<Edge[]> {
  const roots = existsSync(join(project.root, '.pnp.cjs'))
    ? (await import('./plug-n-play')).readPlugAndPlay(project)
    : readNodeModules(project);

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
