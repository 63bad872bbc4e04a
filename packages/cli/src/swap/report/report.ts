import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import semver from 'semver';
import { globSync } from 'tinyglobby';
import { VENDOR_FOLDER } from '../../libraries';
import { sectionOf } from '../../project/documents';
import { ancestorsOf, readTextIfExists, relativePath } from '../../project/files';
import { gitignoreOf } from '../../project/gitignore';
import { findImports } from '../../project/imports';
import type { Project } from '../../project/project';
import { color, plural, print, warn } from '../../terminal';
import { groupUses } from '../../tree/findings';
import type { Use } from '../../tree/uses';
import type { Outcome } from '../apply/apply';
import type { Manager } from '../managers/manager';
import type { Plan } from '../model/plan';
import { RECORD_FILE } from '../model/record';
import { vendored, type Target } from '../model/target';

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
  printLimits(project, manager, plan);
  printOutcome(manager, outcome);
  printFiles(project, manager, changed, targets);
  warnOfSlashes(project, targets);
}

export function printLeftAlone(uses: Use[]): void {
  for (const { name, version, reason } of groupUses(
    uses.filter(({ status }) => status === 'uncovered'),
  )) {
    print(`${color.yellow('Left alone:')} ${name} ${version} (${reason}).`);
  }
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

/** What other checkouts and images need. */
function printFiles(
  { root }: Project,
  manager: Manager,
  changed: string[],
  targets: Target[],
): void {
  const isIgnored = gitignoreOf(root);
  const isHidden = (file: string, isFolder = false): boolean =>
    isIgnored(join(root, file), isFolder) ||
    [...ancestorsOf(dirname(join(root, file)))].some((folder) => isIgnored(folder, true));
  const { shared = [], cache } = manager.installFiles ?? {};
  const written = [
    ...manager.lockfiles,
    ...shared.filter((file) => !isHidden(file)),
    ...(cache && !isHidden(cache, true) ? [cache] : []),
  ].filter((file) => existsSync(join(root, file)));
  print(`Commit ${[...new Set([...changed, ...written])].join(', ')}.`);

  const tarballs = vendored(targets).flatMap(({ source }) => source.tarball?.file ?? []);
  const dockerfiles = tarballs.length > 0 ? findDockerfiles(root) : [];
  if (dockerfiles.length > 0) {
    print(
      `Unless the whole project is copied first, add this before the install in ${dockerfiles.join(', ')}:`,
    );
    print(`  COPY ${VENDOR_FOLDER} ${VENDOR_FOLDER}`);
  }
  for (const file of [...tarballs, RECORD_FILE].filter((file) => isHidden(file)))
    warn(`.gitignore hides ${file}, which other checkouts need. Add it with "git add --force".`);
}

/** Those that may need the tarballs, and get them neither by name nor from `turbo prune`. */
function findDockerfiles(cwd: string): string[] {
  const options = { cwd, deep: 3, ignore: ['**/node_modules', '**/*.dockerignore'] };
  return globSync('**/{,*.}{Dockerfile,Containerfile}{,.*}', options)
    .filter(
      (file) => !/vendor\/causeway|turbo\S* prune/.test(readTextIfExists(join(cwd, file)) ?? ''),
    )
    .sort();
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
