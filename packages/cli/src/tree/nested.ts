// Projects inside this one, such as a `server/` with its own lockfile. No override of ours reaches them.
import { relativePath } from '../project/files';
import { findNestedProjects } from '../project/nested';
import { detectManager } from '../project/package-manager';
import { findProject, type Project } from '../project/project';
import { findUses } from './uses';
import { readTree } from './walk';

const SAMPLE_FOLDER =
  /(?:^|\/)(?:__)?(?:tests?|fixtures?|examples?|samples?|templates?)(?:__)?(?:\/|$)/;
const FOLDERS_SHOWN = 8;

export interface NestedProject {
  /** Relative to the outer project's root. */
  folder: string;
  /** It has a library to swap, or can't be read. Examples and the tests' fixtures are not looked into. */
  needsAttention: boolean;
}

export async function readNestedProjects({ root, workspaces }: Project): Promise<NestedProject[]> {
  const ownFolders = workspaces.map(({ folder }) => folder);
  const nested: NestedProject[] = [];
  for (const path of findNestedProjects(root, ownFolders)) {
    const folder = relativePath(root, path);
    const isSample = SAMPLE_FOLDER.test(folder);
    nested.push({ folder, needsAttention: !isSample && (await mayHaveLibrary(path)) });
  }
  return nested;
}

async function mayHaveLibrary(folder: string): Promise<boolean> {
  try {
    const project = findProject(folder) as Project;
    const tree = readTree(project, await detectManager(project.root));
    return findUses(tree).some(({ status }) => status === 'covered');
  } catch {
    return true;
  }
}

/** Sentences that name these projects, and say how to run `command` on one. */
export function describeNested(nested: NestedProject[], command: string): string[] {
  const [urgent = [], others = []] = [true, false].map((wanted) =>
    nested.filter(({ needsAttention }) => needsAttention === wanted).map(({ folder }) => folder),
  );
  const rest = others.length > FOLDERS_SHOWN ? ` and ${others.length - FOLDERS_SHOWN} more` : '';
  return [
    ...urgent.map(
      (folder) =>
        `${folder} is a project of its own, and is not counted here. It has a legacy library, or can't be read. Run "causeway ${command}" in that folder.`,
    ),
    ...(others.length > 0
      ? [
          `These are projects of their own, and are not counted here: ${others.slice(0, FOLDERS_SHOWN).join(', ')}${rest}.`,
        ]
      : []),
  ];
}
