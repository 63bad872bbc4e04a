import { join } from 'node:path';
import semver from 'semver';
import { LIBRARIES, libraryNamed, whyUncovered, type Library } from '../libraries';
import { detectManager } from '../project/package-manager';
import type { Project } from '../project/project';
import { UserError } from '../user-error';
import { declaredIn } from './node-modules';
import { labelOf } from './package';
import { readTree, type Edge } from './walk';

/** One package's dependency on a legacy library, or on its shim. */
export interface Use extends Edge {
  library: Library;
  status: 'covered' | 'uncovered' | 'swapped';
  /** Why it is not covered. For a swapped one, why it should not have been. */
  reason?: string | undefined;
}

export async function findUses(project: Project): Promise<Use[]> {
  const edges = await readTree(project);
  await assertInstalled(project, edges);
  return edges.flatMap(toUse);
}

function toUse(edge: Edge): Use | [] {
  const { name, version, isLinked, isBundled, workspace } = edge.installed;
  const shimmed = LIBRARIES.find(({ shim }) => shim === name);
  if (shimmed)
    return { ...edge, library: shimmed, status: 'swapped', reason: whyMisapplied(edge, shimmed) };

  const library = libraryNamed(name);
  if (!library || isLinked || workspace) return [];
  const reason = isBundled
    ? 'it is bundled inside the tarball of another package, where no override reaches'
    : whyUncovered(library, version);
  return { ...edge, library, status: reason ? 'uncovered' : 'covered', reason };
}

// An override also catches a dependent that was added after the swap.
function whyMisapplied({ key, range, dependent }: Edge, library: Library): string | undefined {
  const isForeign =
    key === library.name &&
    range &&
    semver.validRange(range) &&
    !semver.intersects(range, library.covered);
  return isForeign
    ? `${labelOf(dependent)} asks for ${key} ${range}, which ${library.shim} does not cover`
    : undefined;
}

/** Development dependencies may be left out of an install, so only a wholly missing one counts. */
async function assertInstalled({ root, workspaces }: Project, edges: Edge[]): Promise<void> {
  for (const workspace of workspaces) {
    const installed = edges
      .filter(({ dependent }) => dependent.workspace === workspace)
      .map(({ key }) => key);
    const fields = edges.length > 0 ? ['dependencies'] : ['dependencies', 'devDependencies'];
    const optional = new Map(declaredIn(workspace.manifest, ['optionalDependencies']));
    const [missing] =
      declaredIn(workspace.manifest, fields).find(
        ([key]) => !installed.includes(key) && !optional.has(key),
      ) ?? [];
    if (missing === undefined) continue;
    const manifest = join(workspace.folder, 'package.json');
    throw new UserError(
      `${manifest} lists ${missing}, which is not installed. Run "${await detectManager(root)} install" first.`,
    );
  }
}
