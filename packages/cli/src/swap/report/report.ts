import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import semver from 'semver';
import { libraryNamed } from '../../libraries';
import { sectionOf } from '../../project/documents';
import { ancestorsOf, relativePath } from '../../project/files';
import { gitignoreOf } from '../../project/gitignore';
import { findImports } from '../../project/imports';
import type { Project } from '../../project/project';
import { color, plural, print, warn } from '../../terminal';
import { groupUses, pathsOf } from '../../tree/groups';
import { labelOf } from '../../tree/package';
import type { Use } from '../../tree/uses';
import type { Outcome } from '../apply/apply';
import type { Manager } from '../managers/manager';
import type { Plan } from '../model/plan';
import { RECORD_FILE } from '../model/record';
import { tarballsOf, type Target } from '../model/target';
import { printDeployNeeds } from './deploys';

export function printIdle(uses: Use[], names: string[]): void {
  printLeftAlone(uses);
  let why =
    names.length > 0
      ? `nothing in the tree uses ${names.join(' or ')}`
      : 'no legacy error library is installed';
  if (uses.length > 0) why = 'no installed version is covered';
  if (uses.some(({ status }) => status === 'swapped'))
    why = 'all that is covered is swapped already';
  print(`Nothing to swap: ${why}.`);
}

export function printSwapped(
  project: Project,
  manager: Manager,
  plan: Plan,
  uses: Use[],
  changed: string[],
  outcome: Outcome,
): void {
  const { targets } = plan;
  for (const { key, library, source, covered } of targets) {
    const fresh = groupUses(covered.filter(({ status }) => status === 'covered'));
    for (const group of fresh) {
      const [{ installed }] = group;
      const alias = key === library.name ? '' : ` (as ${key})`;
      const dependents = plural(pathsOf(group).length, 'dependent');
      print(
        `${color.green('Swapped')} ${library.name} ${installed.version}${alias} for ${library.shim}, in ${dependents}.`,
      );
    }
    if (fresh.length === 0)
      print(
        `${color.green('Updated')} the swap of ${library.name}, to ${source.shim} ${source.version}.`,
      );
  }
  if (targets.length === 0) print('Nothing uses the shims any more, so the swap is taken out.');
  else printGain(outcome);
  printPrivacy(project, plan);
  printLeftAlone(uses);
  printLimits(project, manager, plan);
  printOutcome(manager, outcome);
  printFiles(project, manager, changed, targets);
  printDeployNeeds(project.root, plan);
  warnOfSlashes(project, targets);
}

export function printLeftAlone(uses: Use[]): void {
  const uncovered = uses.filter(({ status }) => status === 'uncovered');
  for (const [{ library, installed, reason }] of groupUses(uncovered))
    print(`${color.yellow('Left alone:')} ${library.name} ${installed.version} (${reason}).`);
}

function printGain({ departures }: Outcome): void {
  if (departures.length === 0) return print('No package left the tree.');
  print(`${color.green('Left the tree:')} ${departures.map(labelOf).sort().join(', ')}.`);
  if (departures.every(({ name }) => libraryNamed(name)))
    print('No other package left it, so the tree is no smaller.');
}

/** `--private` marks the package only for as long as it is swapped. */
function printPrivacy({ workspaces: [root] }: Project, { draft }: Plan): void {
  if (root.manifest.private && !draft.readDocument('package.json').private)
    print('The "private" that swap had set is taken out of package.json, so it can be published.');
}

export function printLimits(
  { workspaces }: Project,
  manager: Manager,
  { targets, draft }: Plan,
): void {
  const [first] = targets;
  if (!first) return;
  const { node } = first.source;
  const older = workspaces
    .map(({ manifest }) => String(sectionOf(manifest, 'engines').node))
    .find((range) => semver.validRange(range) && range !== '*' && !semver.subset(range, node));
  const limits = [
    ...(manager.limits?.(targets, draft) ?? []),
    older &&
      `The shims need Node ${node}, and your "engines" allows ${older}. On an older Node, an install can refuse them.`,
  ];
  for (const limit of limits) if (limit) print(`${color.yellow('Limit:')} ${limit}`);
}

export function printOutcome({ name }: Manager, { isLockfileOnly, moves }: Outcome): void {
  if (moves.length > 0) {
    const list = moves.map(({ from, to }) => `${from} to ${to}`).join(', ');
    print(`${color.yellow('Moved:')} ${name} also changed ${list}. Check these in the lockfile.`);
  }
  if (!isLockfileOnly) return;
  print(
    `The project is not fully installed, so only its files were changed. Install it with ${name} as you usually do.`,
  );
}

/** What other checkouts need. */
function printFiles(
  { root }: Project,
  manager: Manager,
  changed: string[],
  targets: Target[],
): void {
  const isIgnored = gitignoreOf(root);
  const isOutOfGit = (file: string, isFolder = false): boolean =>
    isIgnored(join(root, file), isFolder) ||
    [...ancestorsOf(dirname(join(root, file)))].some((folder) => isIgnored(folder, true));
  const { shared = [], cache } = manager.installFiles ?? {};
  const written = [
    ...manager.lockfiles,
    ...shared.filter((file) => !isOutOfGit(file)),
    ...(cache && !isOutOfGit(cache, true) ? [cache] : []),
  ];
  const exists = (file: string): boolean => existsSync(join(root, file));
  const deleted = changed.filter((file) => !exists(file));
  const deletion = deleted.length > 0 ? `, and the deletion of ${deleted.join(', ')}` : '';
  print(`Commit ${[...new Set([...changed, ...written])].filter(exists).join(', ')}${deletion}.`);

  const needed = [...tarballsOf(targets), RECORD_FILE].filter(exists);
  for (const file of needed.filter((one) => isOutOfGit(one)))
    warn(`.gitignore hides ${file}, which other checkouts need. Add it with "git add --force".`);
}

function warnOfSlashes({ root }: Project, targets: Target[]): void {
  const imports = findImports(root);
  for (const { key } of targets) {
    for (const file of imports.get(`${key}/`) ?? []) {
      warn(
        `${relativePath(root, file)} loads '${key}/', which Node can't resolve to the shim. Remove the slash.`,
      );
    }
  }
}
