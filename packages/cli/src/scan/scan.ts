import { publishesDependency } from '../project/manifest';
import { detectManager } from '../project/package-manager';
import { openProject } from '../project/project';
import { color, plural, print, printJson, warn } from '../terminal';
import { groupUses, type Finding } from '../tree/findings';
import { assertNothingMissing } from '../tree/missing';
import { findUses } from '../tree/uses';
import { readWhatCanBeRead } from '../tree/walk';
import { findMissingTarballs, findUnheldOverrides, findUnpublishable } from './hazards';

const PATHS_SHOWN = 8;

export interface ScanOptions {
  json?: boolean;
  check?: boolean;
}

export async function scan(folder: string, options: ScanOptions): Promise<void> {
  const project = openProject(folder);
  const packageManager = await detectManager(project.root);
  const tree = readWhatCanBeRead(project, packageManager);
  assertNothingMissing(project, tree, packageManager);
  const libraries = groupUses(findUses(tree));
  const swappable = new Set(
    libraries.filter(({ covered, swapped }) => covered && !swapped).map(({ name }) => name),
  );

  const isMisapplied = libraries.some(({ covered, swapped }) => swapped && !covered);

  if (options.json) {
    printJson({
      project: project.root,
      packageManager,
      libraries,
    });
  } else if (libraries.length === 0) {
    print('No legacy error library is installed.');
  } else {
    libraries.forEach(printFinding);
    const count = plural(swappable.size, 'library', 'libraries');
    if (swappable.size > 0) print(`${count} can be swapped. Run "causeway swap".`);
    else if (!isMisapplied) print('Nothing is left to swap.');
    const [{ manifest }] = project.workspaces;
    const isPublished = [...swappable].some((name) => publishesDependency(manifest, name));
    if (packageManager === 'npm' && isPublished) {
      print(
        'This package can be published, so with npm a swap needs "private": true, which "causeway swap --private" sets. If you do publish it, run "causeway migrate --to local" instead.',
      );
    }
  }
  const faults = [...findMissingTarballs(project), ...findUnpublishable(project)];
  const unheld = packageManager === 'npm' ? findUnheldOverrides(project) : [];
  for (const hazard of [...faults, ...unheld]) warn(`${hazard} Run "causeway swap".`);
  if (options.check && (swappable.size > 0 || isMisapplied || faults.length > 0))
    process.exitCode = 1;
}

function printFinding({
  name,
  version,
  shim,
  covered,
  swapped,
  reason,
  crashes,
  paths,
}: Finding): void {
  if (swapped) {
    print(`${color.bold(name)}  ${color.green(`swapped for ${shim} ${version}`)}`);
  } else {
    const status = covered ? color.yellow(`covered by ${shim}, not swapped`) : 'not covered';
    print(`${color.bold(`${name} ${version}`)}  ${status}`);
  }
  if (reason)
    print(
      swapped
        ? `  ${color.red(`${reason}. Run "causeway swap" to give it the original.`)}`
        : `  ${reason}`,
    );
  for (const crash of crashes) print(`  ${color.red('known fault:')} ${crash}`);
  for (const path of paths.slice(0, PATHS_SHOWN)) print(color.dim(`  via ${path.join(' > ')}`));
  if (paths.length > PATHS_SHOWN)
    print(color.dim(`  and ${paths.length - PATHS_SHOWN} more, which --json lists`));
  print();
}
