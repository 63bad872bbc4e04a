// Projects in which a swap would do harm, whatever the manager. Each is refused before any write.
import { join } from 'node:path';
import semver from 'semver';
import { libraryNamed } from '../../libraries';
import { isDocument, type Document } from '../../project/documents';
import { declaredIn } from '../../project/manifest';
import { lockfileOf, managersWithLockfile } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { labelOf } from '../../tree/package';
import type { Edge } from '../../tree/walk';
import { UserError } from '../../user-error';
import { Draft } from '../model/draft';
import type { Manager } from '../managers/manager';
import { managerPatches } from '../managers/open';
import { scriptPatches } from '../../project/patches';
import type { Target } from '../model/target';

export function assertNoObstacle(
  project: Project,
  manager: Manager,
  targets: Target[],
  draft: Draft,
): void {
  const patch = [...scriptPatches(project), ...managerPatches(project)].find(({ name }) =>
    targets.some(({ key, library }) => name === key || name === library.name),
  );
  const override = ownOverrides(draft, manager).find(({ name }) =>
    targets.some(({ key }) => key === name),
  );
  const refusal = [
    patch &&
      `${patch.file} patches ${patch.name}, and the shim would not have that change. Remove the patch, or name only the other libraries to swap.`,
    ...(manager.refusals?.(targets, draft) ?? []),
    override &&
      `${join(draft.root, override.file)} has an override of its own for ${override.name}, at "${override.path.join('.')}". Remove it, or name only the other libraries to swap.`,
  ].find(Boolean);
  if (refusal) throw new UserError(refusal);
}

/** With a lockfile of another manager, that one would go on installing the originals, or fail. */
export function assertOwnLockfile(
  { root, workspaces: [{ manifest }] }: Project,
  manager: string,
): void {
  const managers = managersWithLockfile(root);
  const files = managers.map((name) => lockfileOf(root, name)).join(' and ');
  if (managers.length > 0 && !managers.some((name) => name === manager)) {
    throw new UserError(
      `${root} has ${files}, but its settings say that it is installed with ${manager}. If you use ${managers.join(' or ')}, name that in the "packageManager" field. If not, run "${manager} install" first.`,
    );
  }
  if (managers.length < 2 || manifest.packageManager) return;
  throw new UserError(
    `${root} has both ${files}, and a swap can keep only one of them right. Delete the one that you don't use, or name your manager in the "packageManager" field.`,
  );
}

/** Our install would take the pending changes in, and `unswap` could not take them out. */
export function assertLockIsCurrent(
  { root, workspaces }: Project,
  manager: Manager,
  locked: Edge[],
): void {
  if (locked.length === 0) return;
  const excused = new Set([
    ...ownOverrides(new Draft(root), manager).map(({ name }) => name),
    ...workspaces.map(({ manifest }) => manifest.name),
  ]);
  for (const workspace of workspaces) {
    const edges = locked.filter(({ dependent }) => dependent.workspace === workspace);
    for (const [key, range] of declaredIn(workspace.manifest, [
      'dependencies',
      'devDependencies',
    ])) {
      if (excused.has(key) || libraryNamed(key) || !semver.validRange(range)) continue;
      const edge = edges.find((candidate) => candidate.key === key);
      const version = semver.valid(edge?.installed.version);
      if (
        edge &&
        (!version || semver.satisfies(version, edge.range ?? range, { includePrerelease: true }))
      )
        continue;
      throw new UserError(
        `${join(workspace.folder, 'package.json')} asks for ${key}@${range}, but the lockfile has ${edge ? labelOf(edge.installed) : 'no entry for that'}, so a swap would move other packages too. Run "${manager.name} install" first, and commit the result.`,
      );
    }
  }
}

function ownOverrides(
  draft: Draft,
  { places }: Manager,
): { file: string; path: string[]; name: string }[] {
  return places.flatMap((place) =>
    listPaths(draft.sectionAt(place), place.path).map((path) => ({
      file: place.file,
      path,
      name: targetOf(path.at(-1)),
    })),
  );
}

function listPaths(overrides: Document, path: string[]): string[][] {
  return Object.entries(overrides).flatMap(([key, value]) => [
    [...path, key],
    ...(isDocument(value) ? listPaths(value, [...path, key]) : []),
  ]);
}

/** The package that a selector such as `a>b@1`, `a/b` or `b@>=1` is about. */
function targetOf(selector = ''): string {
  const last = selector.split(/(?<![ |@])>(?!=)/).at(-1) ?? '';
  return /(?:^|\/)((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?$/.exec(last.trim())?.[1] ?? '';
}
