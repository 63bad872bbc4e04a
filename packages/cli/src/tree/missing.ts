import { join } from 'node:path';
import { declaredIn } from '../project/manifest';
import type { Project, Workspace } from '../project/project';
import { UserError } from '../user-error';
import type { Edge, Tree } from './walk';

/** The first dependency of one of the project's own packages that is not among `edges`. */
export function findMissing(
  { workspaces }: Project,
  edges: Edge[],
): { workspace: Workspace; key: string } | undefined {
  // Development dependencies may be left out of an install, so they only count if all is missing.
  const fields = edges.length > 0 ? ['dependencies'] : ['dependencies', 'devDependencies'];
  const ownNames = workspaces.map(({ manifest }) => manifest.name);
  for (const workspace of workspaces) {
    const excused = new Set([
      ...edges.filter(({ dependent }) => dependent.workspace === workspace).map(({ key }) => key),
      ...declaredIn(workspace.manifest, ['optionalDependencies']).map(([key]) => key),
      // Yarn 1 locks no link between the project's own packages.
      ...ownNames,
    ]);
    const [key] = declaredIn(workspace.manifest, fields).find(([name]) => !excused.has(name)) ?? [];
    if (key !== undefined) return { workspace, key };
  }
  return undefined;
}

export function assertNothingMissing(project: Project, tree: Tree, manager: string): void {
  const missing = findMissing(project, [...tree.installed, ...tree.locked]);
  if (!missing) return;
  throw new UserError(
    `${join(missing.workspace.folder, 'package.json')} lists ${missing.key}, which is neither installed nor locked. Run "${manager} install" first.`,
  );
}
