import { dirname, join } from 'node:path';
import { ancestorsOf, relativePath } from '../project/files';
import { gitignoreOf } from '../project/gitignore';
import { findImports } from '../project/imports';
import { lockfileOf } from '../project/package-manager';
import type { Project } from '../project/project';
import { color, plural, print, warn } from '../terminal';
import { groupUses } from '../tree/findings';
import type { Use } from '../tree/uses';
import { limitsOf } from './limits';
import type { Manager } from './manager';
import { RECORD_FILE } from './record';
import type { Scope } from './scope';
import { vendored, type Target } from './targets';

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
  targets: Target[],
  uses: Use[],
  changed: string[],
  scope: Scope,
): void {
  for (const { key, library, source, covered } of targets) {
    const fresh = groupUses(covered.filter(({ status }) => status === 'covered'));
    for (const { name, version, shim, paths } of fresh) {
      print(
        `${color.green('Swapped')} ${name} ${version}${key === name ? '' : ` (as ${key})`} for ${shim}, in ${plural(paths.length, 'dependent')}.`,
      );
    }
    if (fresh.length === 0)
      print(
        `${color.green('Updated')} the swap of ${library.name}, to ${source.shim} ${source.version}.`,
      );
  }
  if (targets.length === 0) print('Nothing uses the shims any more, so the swap is taken out.');
  printLeftAlone(uses);
  printLimits(project, manager, targets);
  printScope(manager, scope);
  const files = new Set([...changed, lockfileOf(project.root, manager.name)]);
  print(`Commit ${[...files].filter(Boolean).join(', ')}.`);
  warnOfIgnored(project, [
    ...vendored(targets).flatMap(({ source }) => source.tarball?.file ?? []),
    RECORD_FILE,
  ]);
  warnOfSlashes(project, targets);
}

export function printLeftAlone(uses: Use[]): void {
  for (const { name, version, reason } of groupUses(
    uses.filter(({ status }) => status === 'uncovered'),
  )) {
    print(`${color.yellow('Left alone:')} ${name} ${version} (${reason}).`);
  }
}

export function printLimits(project: Project, manager: Manager, targets: Target[]): void {
  for (const limit of limitsOf(project, manager, targets))
    print(`${color.yellow('Limit:')} ${limit}`);
}

export function printScope({ name }: Manager, { isLockfileOnly }: Scope): void {
  if (!isLockfileOnly) return;
  print(
    `The project is not fully installed, so only its files were changed. Install it with ${name} as you usually do.`,
  );
}

function warnOfIgnored({ root }: Project, files: string[]): void {
  const isIgnored = gitignoreOf(root);
  for (const file of files) {
    const path = join(root, file);
    if (
      isIgnored(path, false) ||
      [...ancestorsOf(dirname(path))].some((folder) => isIgnored(folder, true))
    ) {
      warn(`.gitignore hides ${file}, which other checkouts need. Add it with "git add --force".`);
    }
  }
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
