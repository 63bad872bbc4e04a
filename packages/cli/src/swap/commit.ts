// The steps that `swap` and `unswap` share: write, install, check, and take it all back on failure.
import { sectionOf } from '../project/documents';
import { manifestsOf, openProject, type Project } from '../project/project';
import { warn } from '../terminal';
import { labelOf } from '../tree/package';
import { readInstalled, readTree, type Edge, type Tree } from '../tree/walk';
import { changedBuilds, describeBuilds } from './builds';
import { commandsFor } from './commands';
import type { Draft } from './draft';
import { runManager } from './install';
import { lockfilesOf } from './lockfile-undo';
import type { Manager } from './manager';
import { scriptPatches } from './patches';
import { scopeOf, type Scope } from './scope';
import { Transaction } from './transaction';

export interface Tools {
  /** Runs the install, with more flags. */
  install(flags: string[]): Promise<void>;
  write: Transaction['write'];
}

export interface Change {
  project: Project;
  manager: Manager;
  /** The tree as it is before the change. */
  tree: Tree;
  draft: Draft;
  /** The user's own flags for the install. */
  flags: string[];
  /** Runs before the draft is written. */
  prepare(tools: Tools): Promise<void> | void;
  /** Throws if the installed tree, or the locked one, is not what it should be. */
  verify(before: Edge[], after: Edge[]): void;
  finish?(tools: Tools): void;
}

export async function commit(change: Change): Promise<Scope> {
  const { project, manager, tree, draft } = change;
  const { root } = project;
  const scope = scopeOf(project, manager, tree);
  const commands = commandsFor(root, manager, scope, change.flags);
  const transaction = new Transaction(root);
  const run = (args: string[]): Promise<void> =>
    runManager(root, manager, args, transaction.signal);

  // Package managers reformat these as they install, so they are put right again afterwards.
  const intended = new Map(manifestsOf(project).map((file) => [file, draft.read(file)]));
  for (const file of [...intended.keys(), ...lockfilesOf(project, manager)])
    transaction.watch(file);
  const installedBefore = readInstalled(project);
  const patched = scriptPatches(project).map(({ name }) => name);
  const builds = describeBuilds(installedBefore, patched);

  const tools: Tools = {
    install: (flags) => run([...commands.install, ...flags]),
    write: (file, bytes) => transaction.write(file, bytes),
  };

  async function restoreBuilds(): Promise<void> {
    const lost = changedBuilds(builds, describeBuilds(readInstalled(project), patched));
    if (lost.length === 0) return;
    await run(commands.rebuild(lost));
    if (!lost.some((name) => patched.includes(name))) return;
    const hasScript = 'postinstall' in sectionOf(project.workspaces[0].manifest, 'scripts');
    if (hasScript) await run(['run', 'postinstall']);
    else warn(`${manager.name} installed ${lost.join(', ')} anew. Apply your patches again.`);
  }

  async function apply(): Promise<void> {
    await change.prepare(tools);
    // A manager may still read a tarball while it lets go of it, so those are deleted afterwards.
    for (const [file, bytes] of draft.files)
      if (bytes || !file.endsWith('.tgz')) transaction.write(file, bytes);
    await run(commands.install);
    for (const [file, bytes] of draft.files) if (!bytes) transaction.write(file, bytes);
    for (const [file, bytes] of intended) transaction.write(file, bytes);
    const after = readTree(openProject(root), manager.name);
    if (!scope.isLockfileOnly) change.verify(tree.installed, after.installed);
    change.verify(tree.locked, after.locked);
    if (commands.check) await run(commands.check);
    await restoreBuilds();
    for (const [file, bytes] of intended) transaction.write(file, bytes);
    change.finish?.(tools);
  }

  async function recover(): Promise<string> {
    const isAsBefore = (): boolean => isInstalled(project, installedBefore);
    if (!isAsBefore())
      await run(commands.install)
        .then(restoreBuilds)
        .catch(() => undefined);
    return isAsBefore()
      ? ''
      : ` Run "${manager.name} install" to restore the installed packages too.`;
  }

  await transaction.run(apply, recover);
  return scope;
}

function isInstalled(project: Project, expected: Edge[]): boolean {
  const describe = (edges: Edge[]): string =>
    edges
      .map(({ dependent, installed }) => `${labelOf(dependent)} ${labelOf(installed)}`)
      .join('\n');
  try {
    return describe(readInstalled(project)) === describe(expected);
  } catch {
    // An install that was cut short can leave half a manifest.
    return false;
  }
}
