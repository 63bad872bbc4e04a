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
  /** Why it needs a look, if it does. Examples and the tests' fixtures are not looked into. */
  problem: string | null;
}

export async function readNestedProjects(project: Project): Promise<NestedProject[]> {
  const nested: NestedProject[] = [];
  for (const path of findNestedProjects(project)) {
    const folder = relativePath(project.root, path);
    nested.push({ folder, problem: SAMPLE_FOLDER.test(folder) ? null : await problemIn(path) });
  }
  return nested;
}

async function problemIn(folder: string): Promise<string | null> {
  try {
    const project = findProject(folder) as Project;
    const tree = readTree(project, await detectManager(project.root));
    const use = findUses(tree).find(({ status }) => status === 'covered');
    return use ? `It has ${use.library.name}, which can be swapped.` : null;
  } catch {
    return "It can't be read.";
  }
}

/** Sentences that name these projects, and say how to run `command` on one. */
export function describeNested(nested: NestedProject[], command: string): string[] {
  const urgent = nested.filter(({ problem }) => problem);
  const others = nested.filter(({ problem }) => !problem).map(({ folder }) => folder);
  const rest = others.length > FOLDERS_SHOWN ? ` and ${others.length - FOLDERS_SHOWN} more` : '';
  return [
    ...urgent.map(
      ({ folder, problem }) =>
        `${folder} is a project of its own, and is not counted here. ${problem} Run "causeway ${command}" in that folder.`,
    ),
    ...(others.length > 0
      ? [
          `These are projects of their own, and are not counted here: ${others.slice(0, FOLDERS_SHOWN).join(', ')}${rest}.`,
        ]
      : []),
  ];
}
