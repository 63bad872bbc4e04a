// Projects in which a swap would break a command that works today. Each is refused before any write.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument } from '../project/documents';
import { readTextIfExists } from '../project/files';
import { isPublishable } from '../project/manifest';
import { lockfileOf, managersWithLockfile } from '../project/package-manager';
import { PNPM_WORKSPACE, type Project } from '../project/project';
import { labelOf } from '../tree/package';
import { UserError } from '../user-error';
import { is, type Manager } from './manager';
import { managerPatches, scriptPatches } from './patches';
import { transitive, vendored, type Target } from './targets';

type Obstacle = (
  project: Project,
  manager: Manager,
  targets: Target[],
) => string | false | undefined;

const OR_REGISTRY = 'or publish the shims to your registry and use --from-registry';

const patch: Obstacle = (project, _, targets) => {
  const found = [...scriptPatches(project), ...managerPatches(project)].find(({ name }) =>
    targets.some(({ key, library }) => name === key || name === library.name),
  );
  return (
    found &&
    `${found.file} patches ${found.name}, and the shim would not have that change. Remove the patch, or name only the other libraries to swap.`
  );
};

const shrinkwrap: Obstacle = ({ root, workspaces: [{ manifest }] }, manager, targets) => {
  const path = join(root, 'npm-shrinkwrap.json');
  if (manager.name !== 'npm' || !existsSync(path)) return false;
  if (is(manager, 'npm', '>=12'))
    return `npm ${manager.version} no longer reads ${path}. Rename it to package-lock.json.`;
  return (
    isPublishable(manifest) &&
    vendored(targets).length > 0 &&
    `${path} is published with this package, and would send its users to a file of yours. Rename it to package-lock.json, or set "private": true if you never publish.`
  );
};

// The root's own copy takes the one place from which npm can hand a tarball to dependents.
const uncoveredAtRoot: Obstacle = (_, manager, targets) => {
  const use = vendored(targets)
    .flatMap(({ uncovered }) => uncovered)
    .find(({ dependent }) => dependent.workspace?.isRoot);
  return (
    manager.name === 'npm' &&
    use &&
    `This project depends on ${labelOf(use.installed)}, and npm can't give other packages a vendored shim beside that. Upgrade it to ${use.library.covered}, ${OR_REGISTRY}.`
  );
};

const oldBun: Obstacle = (_, manager, targets) => {
  const [use] = targets.flatMap(({ uncovered }) => uncovered);
  return (
    is(manager, 'bun', '<1.4') &&
    use &&
    `Bun ${manager.version} overrides every copy of a package or none, and ${labelOf(use.dependent)} needs ${labelOf(use.installed)}, which is not covered. Upgrade Bun to 1.4 or later, or name only the other libraries to swap.`
  );
};

const pnpmDeploy: Obstacle = ({ root }, manager, targets) => {
  if (manager.name !== 'pnpm' || vendored(targets).length === 0) return false;
  if (!pnpmSetting(root, 'injectWorkspacePackages')) return false;
  if (is(manager, 'pnpm', '<11') && !pnpmSetting(root, 'forceLegacyDeploy')) {
    return `This workspace is set up for "pnpm deploy", which in pnpm ${manager.version} fails on a vendored tarball. Set "forceLegacyDeploy: true" in ${PNPM_WORKSPACE}, use pnpm 11, ${OR_REGISTRY}.`;
  }
  return (
    breaksPnpmDeploy(manager, targets) &&
    `This workspace is set up for "pnpm deploy", which in pnpm ${manager.version} gives no vendored tarball to a dependency. Use pnpm 11, ${OR_REGISTRY}.`
  );
};

const pnpmLockfiles: Obstacle = ({ root }, manager, targets) =>
  is(manager, 'pnpm', '<11') &&
  vendored(targets).length > 0 &&
  pnpmSetting(root, 'sharedWorkspaceLockfile') === false &&
  `With a lockfile for each package, pnpm ${manager.version} can't find a vendored tarball. Use pnpm 11, share the lockfile, ${OR_REGISTRY}.`;

export function assertNoObstacle(project: Project, manager: Manager, targets: Target[]): void {
  for (const obstacle of [patch, shrinkwrap, uncoveredAtRoot, oldBun, pnpmDeploy, pnpmLockfiles]) {
    const message = obstacle(project, manager, targets);
    if (message) throw new UserError(message);
  }
}

/** The other manager would go on installing the originals, or fail. */
export function assertOneLockfile({ root, workspaces: [{ manifest }] }: Project): void {
  const files = managersWithLockfile(root).map((name) => lockfileOf(root, name));
  if (files.length < 2 || manifest.packageManager) return;
  throw new UserError(
    `${root} has both ${files.join(' and ')}, and a swap can keep only one of them right. Delete the one that you don't use, or name your manager in the "packageManager" field.`,
  );
}

export function breaksPnpmDeploy(manager: Manager, targets: Target[]): boolean {
  return (
    is(manager, 'pnpm', '>=12') &&
    vendored(targets).some(({ covered }) => transitive(covered).length > 0)
  );
}

/** A boolean from pnpm-workspace.yaml or, spelled with dashes, from .npmrc. */
function pnpmSetting(root: string, name: string): boolean | undefined {
  const inYaml = readDocument(join(root, PNPM_WORKSPACE))?.[name];
  if (typeof inYaml === 'boolean') return inYaml;
  const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const line = new RegExp(`^\\s*${dashed}\\s*=\\s*(true|false)`, 'm');
  const value = line.exec(readTextIfExists(join(root, '.npmrc')) ?? '')?.[1];
  return value === undefined ? undefined : value === 'true';
}
