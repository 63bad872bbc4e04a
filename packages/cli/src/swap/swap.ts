import { LIBRARIES, libraryNamed, type Library } from '../libraries';
import { detectManager, isKnownManager } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { confirm, print, warn } from '../terminal';
import { isFreeOfLibraries } from '../tree/lockfile/search';
import { assertNothingMissing } from '../tree/missing';
import { describeNested, readNestedProjects } from '../tree/nested';
import { findUses, type Use } from '../tree/uses';
import { readWhatCanBeRead, type Tree } from '../tree/walk';
import { UserError } from '../user-error';
import { applyChange, type Outcome } from './apply/apply';
import { watchLockfiles } from './undo/lockfiles';
import type { Manager } from './managers/manager';
import { openManager } from './managers/open';
import { assertLockIsCurrent, assertOwnLockfile } from './plan/obstacles';
import { planSwap } from './plan/plan';
import type { Plan } from './model/plan';
import { readRecord, RECORD_FILE, recordBytes, type SwapRecord } from './model/record';
import { printIdle, printLeftAlone, printLimits, printSwapped } from './report/report';
import { PublishableRootError } from './plan/settings';
import { sourceOf } from './plan/source';
import type { Source } from './model/target';
import { standsInFor, verifySwap } from './apply/verify';

export interface SwapOptions {
  cwd: string;
  dryRun?: boolean;
  fromRegistry?: boolean;
  private?: boolean;
  /** For the package manager. */
  flags: string[];
}

export async function swap(names: string[], options: SwapOptions): Promise<void> {
  assertKnown(names);
  const project = openProject(options.cwd);
  const earlier = readRecord(project.root);
  const managerName = await detectManager(project.root);
  const { whyUnread, ...tree } = readWhatCanBeRead(project, managerName);
  describeNested(await readNestedProjects(project), 'swap').forEach(warn);

  const showsNoLibrary = !earlier && findUses(tree).length === 0;
  if (whyUnread && showsNoLibrary && isFreeOfLibraries(project, managerName, tree.installed))
    return printIdle([], names);
  // An unknown manager gets a refusal of its own further on, if there is something to swap.
  if (whyUnread && isKnownManager(managerName)) throw new UserError(whyUnread);
  // In a swapped project, the swap may be the very reason why an install fails.
  if (!earlier) assertNothingMissing(project, tree, managerName);

  const isNamed = ({ name }: Library): boolean => names.length === 0 || names.includes(name);
  const isOurs = ({ name }: Library): boolean => earlier?.libraries.includes(name) ?? false;
  const all = findUses(tree).filter(({ library }) => isNamed(library) || isOurs(library));
  // A shim that the user installed by hand is theirs to manage.
  const uses = all.filter(
    (use) => use.status !== 'swapped' || standsInFor(earlier?.libraries ?? [], use),
  );
  if (!earlier && !uses.some(({ status }) => status === 'covered')) return printIdle(all, names);

  assertOwnLockfile(project, managerName);
  const manager = await openManager(project, managerName);
  if (!earlier) assertLockIsCurrent(project, manager, tree.locked);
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
  const plan = await askingIfPublished(Boolean(options.private), (makesPrivate) =>
    planSwap(project, manager, earlier, uses, chooseSource, makesPrivate),
  );
  // A record of format 1 names no manager. It is written anew, even if nothing else would change.
  const hasCurrentRecord = earlier?.manager !== undefined;
  if (hasCurrentRecord && plan.draft.changesNothing() && !uses.some(needsInstall))
    return printIdle(all, names);

  if (options.dryRun) {
    plan.draft.printDiff();
    printLeftAlone(uses);
    printLimits(project, manager, plan);
    return print(
      `Dry run: nothing was changed. A real run also writes ${RECORD_FILE} and runs "${manager.name} install".`,
    );
  }
  const changed = [...plan.draft.changedFiles(), RECORD_FILE];
  const outcome = await carryOut(project, manager, tree, plan, earlier, options.flags);
  printSwapped(project, manager, plan, uses, changed, outcome);
}

async function askingIfPublished(
  isPrivate: boolean,
  plan: (makesPrivate: boolean) => Plan,
): Promise<Plan> {
  try {
    return plan(isPrivate);
  } catch (error) {
    if (!(error instanceof PublishableRootError)) throw error;
    const answer = await confirm(
      'Mark this package as private? Say yes only if you never publish it.',
    );
    if (answer === 'yes') return plan(true);
    if (answer === 'no terminal') throw error;
    if (answer === 'interrupted') throw new UserError('Interrupted. Nothing was changed.', 130);
    throw new UserError(`Nothing was changed. For a package that you publish: ${error.wayOut}`);
  }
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
): Promise<Outcome> {
  const { draft, record, targets } = plan;
  const replaced = targets.flatMap(({ covered }) => covered);
  let lockfileUndos: () => SwapRecord['lockfiles'];
  const keys = targets.map(({ key }) => key);
  return applyChange({
    project,
    manager,
    tree,
    draft,
    flags,
    replaced,
    isStale: (name, version) =>
      replaced.some(({ installed }) => installed.name === name && installed.version === version),
    async prepare(tools) {
      await manager.upgradeLockfile?.(plan, tools);
      lockfileUndos = watchLockfiles(project, manager, earlier?.lockfiles ?? []);
      await manager.prepare?.(plan, tools);
      // Written before the install, so that `unswap` can clean up even after a power cut.
      draft.files.set(RECORD_FILE, recordBytes(record));
    },
    verify: (before, after) => verifySwap(keys, before, after),
    finish: ({ write }) =>
      write(RECORD_FILE, recordBytes({ ...record, lockfiles: lockfileUndos() })),
  });
}
