// Projects inside this one, such as a `server/` with its own lockfile. No override of ours reaches them.
import { relativePath } from '../project/files';
import { findNestedProjects } from '../project/nested';
import { detectManager } from '../project/package-manager';
import { findProject, type Project } from '../project/project';
import { isFreeOfLibraries } from './lockfile/search';
import { findUses } from './uses';
import { readWhatCanBeRead } from './walk';

const SAMPLE_FOLDER =
  /(?:^|\/)(?:__)?(?:tests?|fixtures?|examples?|samples?|templates?)(?:__)?(?:\/|$)/;
const FOLDERS_SHOWN = 8;
const UNREADABLE = "It can't be read.";

export interface NestedProject {
  /** Relative to the outer project's root. */
  folder: string;
  /** Why it needs a look, if it does. Examples and the tests' fixtures are not looked into. */
  problem: string | null;
}

export async function readNestedProjects(
  project: Project,
  { skipDev = false } = {},
): Promise<NestedProject[]> {
  const nested: NestedProject[] = [];
  for (const path of findNestedProjects(project)) {
    const folder = relativePath(project.root, path);
    nested.push({
      folder,
      problem: SAMPLE_FOLDER.test(folder) ? null : await problemIn(path, skipDev),
    });
  }
  return nested;
}

async function problemIn(folder: string, skipDev: boolean): Promise<string | null> {
  try {
    const project = findProject(folder) as Project;
    const manager = await detectManager(project.root);
    const { whyUnread, ...tree } = readWhatCanBeRead(project, manager);
    const use = findUses(tree).find(
      ({ status, isDev }) => status === 'covered' && !(isDev && skipDev),
    );
    if (use) return `It has ${use.library.name}, which can be swapped.`;
    return whyUnread && !isFreeOfLibraries(project, manager, tree.installed) ? UNREADABLE : null;
  } catch {
    return UNREADABLE;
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
