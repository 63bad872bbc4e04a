import { publishesDependency } from '../project/manifest';
import { detectManager, lockfileOf, managersWithLockfile } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { printJson, warn } from '../terminal';
import { assertNothingMissing } from '../tree/missing';
import { describeNested, readNestedProjects } from '../tree/nested';
import { findUses } from '../tree/uses';
import { readWhatCanBeRead } from '../tree/walk';
import { UserError } from '../user-error';
import { findingsAmong } from './findings';
import { findMissingTarballs, findUnheldOverrides, findUnpublishable } from './hazards';
import { printFindings } from './print';

export interface ScanOptions {
  json?: boolean;
  check?: boolean;
  skipNested?: boolean;
}

export async function scan(folder: string, options: ScanOptions): Promise<void> {
  const project = openProject(folder);
  const packageManager = await detectManager(project.root);
  const { whyUnread, ...tree } = readWhatCanBeRead(project, packageManager);
  if (!whyUnread) assertNothingMissing(project, tree, packageManager);
  const libraries = findingsAmong(findUses(tree), project);
  const swappable = libraries.filter(({ covered, swapped }) => covered && !swapped);
  const needsSwap =
    swappable.length > 0 || libraries.some(({ covered, swapped }) => swapped && !covered);

  // What is installed can show that there is work to do, but not that there is none.
  if (whyUnread && !needsSwap) throw new UserError(whyUnread);
  if (whyUnread) warn(`${whyUnread} Only what is installed counts.`);
  const nested = options.skipNested ? [] : await readNestedProjects(project);

  if (options.json) {
    printJson({ project: project.root, packageManager, libraries, nested });
  } else {
    const [{ manifest }] = project.workspaces;
    const needsPrivate =
      packageManager === 'npm' && swappable.some(({ name }) => publishesDependency(manifest, name));
    printFindings(libraries, { needsPrivate, hasNested: nested.length > 0 });
  }
  const faults = [...findMissingTarballs(project), ...findUnpublishable(project)];
  const unheld = packageManager === 'npm' ? findUnheldOverrides(project) : [];
  for (const hazard of [...faults, ...unheld]) warn(`${hazard} Run "causeway swap".`);
  [...otherLockfiles(project, packageManager), ...describeNested(nested, 'scan')].forEach(warn);

  const hasWork =
    needsSwap || faults.length > 0 || nested.some(({ needsAttention }) => needsAttention);
  if (options.check && hasWork) process.exitCode = 1;
}

function otherLockfiles({ root }: Project, manager: string): string[] {
  return managersWithLockfile(root)
    .filter((other) => other !== manager)
    .map(
      (other) =>
        `${lockfileOf(root, other)} was not read, since this project is installed with ${manager}.`,
    );
}
