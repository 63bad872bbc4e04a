import { publishesDependency } from '../project/manifest';
import { detectManager, lockfileOf, managersWithLockfile } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { printJson, warn } from '../terminal';
import { isFreeOfLibraries } from '../tree/lockfile/search';
import { assertNothingMissing } from '../tree/missing';
import { describeNested, readNestedProjects } from '../tree/nested';
import { findUses } from '../tree/uses';
import { readWhatCanBeRead } from '../tree/walk';
import { UserError } from '../user-error';
import { findingsAmong, isMisapplied, isSwappable } from './findings';
import { findMissingTarballs, findUnheldOverrides, findUnpublishable } from './hazards';
import { printFindings } from './print';

export interface ScanOptions {
  json?: boolean;
  check?: boolean;
  skipNested?: boolean;
  skipDev?: boolean;
}

export async function scan(folder: string, options: ScanOptions): Promise<void> {
  const project = openProject(folder);
  const packageManager = await detectManager(project.root);
  const { whyUnread, ...tree } = readWhatCanBeRead(project, packageManager);
  if (!whyUnread) assertNothingMissing(project, tree, packageManager);
  const libraries = findingsAmong(findUses(tree), project).filter(
    ({ dev }) => !(dev && options.skipDev),
  );
  const swappable = libraries.filter(isSwappable);
  const misapplied = libraries.filter(isMisapplied);
  const needsSwap = swappable.length + misapplied.length > 0;

  // What is installed can show that there is work to do, but not that there is none.
  if (whyUnread) {
    const isFree = isFreeOfLibraries(project, packageManager, tree.installed);
    if (!isFree && !needsSwap) throw new UserError(whyUnread);
    warn(
      `${whyUnread} ${isFree ? 'It names no legacy library.' : 'Only what is installed counts.'}`,
    );
  }
  const nested = options.skipNested ? [] : await readNestedProjects(project, options);

  if (options.json) {
    printJson({ project: project.root, packageManager, libraries, nested });
  } else {
    const [{ manifest }] = project.workspaces;
    const needingPrivate = swappable.filter(
      ({ name, direct }) =>
        packageManager === 'npm' && direct && publishesDependency(manifest, name),
    );
    printFindings(libraries, {
      needingPrivate,
      hasNested: nested.length > 0,
      skipsDev: Boolean(options.skipDev),
    });
  }
  const faults = [...findMissingTarballs(project), ...findUnpublishable(project)];
  const unheld = packageManager === 'npm' ? findUnheldOverrides(project) : [];
  for (const hazard of [...faults, ...unheld]) warn(`${hazard} Run "causeway swap".`);
  [...otherLockfiles(project, packageManager), ...describeNested(nested, 'scan')].forEach(warn);

  if (!options.check) return;
  const failures = [
    ...swappable.map(
      ({ name, version, dev }) =>
        `${name} ${version} is not swapped${dev ? ' (--skip-dev would leave it out)' : ''}`,
    ),
    ...misapplied.map(({ shim }) => `${shim} stands in for a version that it does not cover`),
    ...(faults.length > 0 ? ['the swap needs mending'] : []),
    ...nested
      .filter(({ problem }) => problem)
      .map(({ folder }) => `${folder} needs a look (--skip-nested would leave it out)`),
  ];
  if (failures.length > 0) throw new UserError(`The check fails: ${failures.join('; ')}.`, 1);
}

function otherLockfiles({ root }: Project, manager: string): string[] {
  return managersWithLockfile(root)
    .filter((other) => other !== manager)
    .map(
      (other) =>
        `${lockfileOf(root, other)} was not read, since this project is installed with ${manager}.`,
    );
}
