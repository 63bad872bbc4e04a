import { LIBRARIES, libraryNamed, type Library } from '../libraries';
import { detectManager } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { print } from '../terminal';
import { assertNothingMissing } from '../tree/missing';
import { findUses, type Use } from '../tree/uses';
import { readTree, type Tree } from '../tree/walk';
import { UserError } from '../user-error';
import { commit } from './commit';
import { watchLockfiles } from './lockfile-undo';
import { openManager, type Manager } from './manager';
import { unlock } from './unlock';
import { assertOneLockfile } from './obstacles';
import { planSwap, type Plan } from './plan';
import { lockTarballsForBun, removeKeptCopies, upgradeNpmLockfile } from './prepare';
import { readRecord, RECORD_FILE, recordBytes, type SwapRecord } from './record';
import { printIdle, printLeftAlone, printLimits, printSwapped } from './report';
import type { Scope } from './scope';
import { sourceOf, type Source } from './source';
import { verifySwap } from './verify';

export interface SwapOptions {
  cwd: string;
  dryRun?: boolean;
  fromRegistry?: boolean;
  /** For the package manager. */
  flags: string[];
}

export async function swap(names: string[], options: SwapOptions): Promise<void> {
  assertKnown(names);
  const project = openProject(options.cwd);
  const earlier = readRecord(project.root);
  const managerName = await detectManager(project.root);
  const tree = readTree(project, managerName);
  // In a swapped project, the swap may be the very reason why an install fails.
  if (!earlier) assertNothingMissing(project, tree, managerName);

  const isNamed = ({ name }: Library): boolean => names.length === 0 || names.includes(name);
  const isOurs = ({ name }: Library): boolean => earlier?.libraries.includes(name) ?? false;
  const all = findUses(tree).filter(({ library }) => isNamed(library) || isOurs(library));
  // A shim that the user installed by hand is theirs to manage.
  const uses = all.filter(
    ({ key, library, status }) => status !== 'swapped' || (isOurs(library) && key !== library.shim),
  );
  if (!earlier && !uses.some(({ status }) => status === 'covered')) return printIdle(all, names);

  assertOneLockfile(project);
  const manager = await openManager(project.root, managerName);
  const chooseSource = (library: Library, covered: Use[]): Source => {
    const wasFromRegistry = earlier?.edits.some(({ value }) =>
      value.startsWith(`npm:${library.shim}@`),
    );
    return sourceOf(
      library,
      manager,
      covered,
      Boolean(wasFromRegistry || (options.fromRegistry && isNamed(library))),
    );
  };
  const plan = planSwap(project, manager, earlier, uses, chooseSource);
  if (earlier?.manager && plan.draft.changesNothing() && !uses.some(needsInstall))
    return printIdle(all, names);

  if (options.dryRun) {
    plan.draft.printDiff();
    printLeftAlone(uses);
    printLimits(project, manager, plan.targets);
    return print(
      `Dry run: nothing was changed. A real run also writes ${RECORD_FILE} and runs "${manager.name} install".`,
    );
  }
  const changed = [...plan.draft.changedFiles(), RECORD_FILE];
  const scope = await carryOut(project, manager, tree, plan, earlier, options.flags);
  printSwapped(project, manager, plan.targets, uses, changed, scope);
}

function assertKnown(names: string[]): void {
  const unknown = names.find((name) => !libraryNamed(name));
  if (unknown === undefined) return;
  const known = LIBRARIES.map(({ name }) => name).join(', ');
  throw new UserError(`There is no shim for ${JSON.stringify(unknown)}. Name any of: ${known}.`);
}

function needsInstall({ status, reason }: Use): boolean {
  return status === 'covered' || (status === 'swapped' && reason !== undefined);
}

function carryOut(
  project: Project,
  manager: Manager,
  tree: Tree,
  plan: Plan,
  earlier: SwapRecord | undefined,
  flags: string[],
): Promise<Scope> {
  const { draft, record, targets } = plan;
  const replaced = targets.flatMap(({ covered }) => covered);
  let lockfileUndos: () => SwapRecord['lockfiles'];
  const keys = targets.map(({ key }) => key);
  return commit({
    project,
    manager,
    tree,
    draft,
    flags,
    async prepare(tools) {
      await upgradeNpmLockfile(plan, manager, tools);
      lockfileUndos = watchLockfiles(project, manager, earlier?.lockfiles ?? []);
      await lockTarballsForBun(plan, manager, tools);
      removeKeptCopies(project.root, manager, replaced);
      unlock(draft, project, manager, (name, version) =>
        replaced.some(({ installed }) => installed.name === name && installed.version === version),
      );
      // Written before the install, so that `unswap` can clean up even after a power cut.
      draft.files.set(RECORD_FILE, recordBytes(record));
    },
    verify: (before, after) => verifySwap(keys, before, after),
    finish: ({ write }) =>
      write(RECORD_FILE, recordBytes({ ...record, lockfiles: lockfileUndos() })),
  });
}
