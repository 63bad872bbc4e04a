// The steps that `swap` and `unswap` share: write, resolve, install, verify, and undo on failure.
// The installed tree is touched last, when all that can be checked without it has been.
import { join } from 'node:path';
import semver from 'semver';
import { readIfExists } from '../../project/files';
import { isTextLockfile } from '../../project/package-manager';
import { manifestsOf, openProject, type Project } from '../../project/project';
import { Transaction } from '../../project/transaction';
import { labelOf, type Package } from '../../tree/package';
import type { Use } from '../../tree/uses';
import { readTree, type Edge, type Tree } from '../../tree/walk';
import { copiesOf, setAside, type Aside } from './set-aside';
import { saveBuilds, type Builds } from './builds';
import type { Draft } from '../model/draft';
import { runManager } from './run-manager';
import type { IsStale, Manager, Tools } from '../managers/manager';
import { departuresBetween, movesBetween, type Move } from './moves';
import { prepareRecovery } from './recovery';
import { scopeOf } from './scope';

export interface Change {
  project: Project;
  manager: Manager;
  /** The tree as it is before the change. */
  tree: Tree;
  draft: Draft;
  /** The user's own flags for the install. */
  flags: string[];
  /** The uses that are to get another package. */
  replaced: Use[];
  /** Picks the lockfile's entries for the packages that they have now. */
  isStale: IsStale;
  /** Runs before the draft is written. */
  prepare(tools: Tools): Promise<void> | void;
  /** Throws if the installed tree, or the locked one, is not what it should be. */
  verify(before: Edge[], after: Edge[]): void;
  finish?(tools: Tools): void;
}

export interface Outcome {
  isLockfileOnly: boolean;
  /** Other packages that the manager has locked at new versions. */
  moves: Move[];
  /** The packages that have left the tree. */
  departures: Package[];
}

export async function applyChange(change: Change): Promise<Outcome> {
  const { project, manager, tree, draft, flags } = change;
  const { root } = project;
  const scope = scopeOf(project, manager, tree);
  const { resolve, download, install, check } = manager.commands(scope);
  const transaction = new Transaction(root);
  const run = (args: string[]): Promise<void> =>
    runManager(root, manager, args, transaction.signal);
  const readNow = (): Tree => readTree(openProject(root), manager.name);
  const tools: Tools = {
    resolve: (more) => run([...(resolve ?? install), ...flags, ...more]),
    write: (file, bytes) => transaction.write(file, bytes),
  };

  // Managers reformat manifests as they install, and we lift a frozen-lockfile setting for the run. So at
  // the end these files are written again, as the draft has them.
  const filesToKeep = [
    ...manifestsOf(project),
    ...(manager.frozenBy ? [manager.frozenBy.file] : []),
  ];
  const intended = new Map(filesToKeep.map((file) => [file, draft.read(file)]));
  const { shared = [], local = [] } = manager.installFiles ?? {};

  const recoverInstall = prepareRecovery(project, manager);
  let builds: Builds | undefined;
  let aside: Aside | undefined;
  let moves: Move[] = [];
  let departures: Package[] = [];

  async function write(): Promise<void> {
    for (const file of [...filesToKeep, ...manager.lockfiles, ...shared, ...local])
      transaction.watch(file);
    allowLockfileChanges(transaction, root, manager);
    await change.prepare(tools);
    dropFromLockfile(draft, manager, change.isStale);
    // A manager may still read a tarball while it lets go of it, so those are deleted afterwards.
    for (const [file, bytes] of draft.files)
      if (bytes || !file.endsWith('.tgz')) transaction.write(file, bytes);
  }

  async function resolveAndDownload(): Promise<void> {
    const unresolved = manager.lockfiles.map(
      (file) => [file, readIfExists(join(root, file))] as const,
    );
    await tools.resolve([]);
    const { locked } = readNow();
    change.verify(tree.locked, locked);
    if (scope.isLockfileOnly) return;

    if (download) {
      const fresh = newReleases(tree.locked, locked);
      if (fresh.length > 0) await run(download(fresh, flags));
    }
    // Some managers tell from the old lockfile which folders to replace, so the install starts from it.
    for (const [file, bytes] of unresolved) transaction.write(file, bytes);
  }

  async function apply(): Promise<void> {
    await write();
    if (resolve && tree.locked.length > 0) await resolveAndDownload();
    if (!scope.isLockfileOnly) {
      builds = saveBuilds(project);
      if (manager.leavesOldCopies) aside = setAside(copiesOf(root, change.replaced));
      await run([...install, ...flags]);
    } else if (!resolve) {
      // Only an install writes this manager's lockfile, so it gets empty folders to install into.
      aside = setAside(project.workspaces.map(({ folder }) => join(folder, 'node_modules')));
      await run([...install, ...flags]);
    }

    for (const [file, bytes] of draft.files) if (!bytes) transaction.write(file, bytes);
    for (const [file, bytes] of intended) transaction.write(file, bytes);
    const after = readNow();
    if (!scope.isLockfileOnly) change.verify(tree.installed, after.installed);
    change.verify(tree.locked, after.locked);
    moves = movesBetween(tree.locked, after.locked);
    const list = tree.locked.length > 0 ? 'locked' : 'installed';
    departures = departuresBetween(tree[list], after[list]);
    if (check) await run([...check, ...flags]);
    if (scope.isLockfileOnly) aside?.putBack();
    builds?.restore();
    for (const [file, bytes] of intended) transaction.write(file, bytes);
    change.finish?.(tools);
  }

  function recover(): Promise<string> {
    aside?.putBack();
    return recoverInstall(() => run([...install, ...flags]), builds);
  }

  try {
    await transaction.run(apply, recover);
  } finally {
    aside?.discard();
    builds?.discard();
  }
  return { isLockfileOnly: scope.isLockfileOnly, moves, departures };
}

function allowLockfileChanges(transaction: Transaction, root: string, { frozenBy }: Manager): void {
  const text = frozenBy && readIfExists(join(root, frozenBy.file))?.toString();
  if (frozenBy && text)
    transaction.write(frozenBy.file, Buffer.from(text.replace(frozenBy.lines, '')));
}

function dropFromLockfile(draft: Draft, manager: Manager, isStale: IsStale): void {
  if (!manager.dropFromLockfile) return;
  for (const file of manager.lockfiles.filter(isTextLockfile)) {
    const text = draft.readText(file);
    if (text) draft.writeText(file, manager.dropFromLockfile(text, isStale));
  }
}

/** What has to come from a registry. */
function newReleases(before: Edge[], after: Edge[]): Package[] {
  const known = new Set(before.map(({ installed }) => labelOf(installed)));
  const packages = new Map(after.map(({ installed }) => [labelOf(installed), installed]));
  return [...packages.values()].filter(
    (found) =>
      !known.has(labelOf(found)) &&
      !found.isLinked &&
      !found.source?.includes(':') &&
      semver.valid(found.version),
  );
}
