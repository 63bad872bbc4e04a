// The steps that `swap` and `unswap` share: write, install, check, and take it all back on failure.
import { LOCKFILES } from '../project/package-manager';
import { manifestsOf, openProject, type Project } from '../project/project';
import { labelOf } from '../tree/package';
import { findUses, type Use } from '../tree/uses';
import { readTree } from '../tree/walk';
import type { Draft } from './draft';
import { install } from './install';
import type { Manager } from './manager';
import { Transaction } from './transaction';

export interface Steps {
  /** Runs before the draft is written. */
  prepare?(transaction: Transaction): Promise<void>;
  /** Throws if the tree is not what it should be. */
  verify(uses: Use[]): void;
  finish?(transaction: Transaction): void;
}

export async function commit(
  project: Project,
  manager: Manager,
  draft: Draft,
  steps: Steps,
): Promise<void> {
  const { root } = project;
  const transaction = new Transaction(root);
  // Package managers reformat these as they install, so they are put right again afterwards.
  const intended = new Map(manifestsOf(project).map((file) => [file, draft.read(file)]));
  for (const file of [...intended.keys(), ...LOCKFILES[manager.name]]) transaction.watch(file);
  const treeBefore = await describeTree(project);

  async function change(): Promise<void> {
    await steps.prepare?.(transaction);
    for (const [file, bytes] of draft.files) transaction.write(file, bytes);
    await install(root, manager, transaction.signal);
    for (const [file, bytes] of intended) transaction.write(file, bytes);
    steps.verify(await findUses(openProject(root)));
    steps.finish?.(transaction);
  }

  async function recover(): Promise<string> {
    const isAsBefore = async (): Promise<boolean> => (await describeTree(project)) === treeBefore;
    if (!(await isAsBefore()))
      await install(root, manager, transaction.signal).catch(() => undefined);
    return (await isAsBefore())
      ? ''
      : ` Run "${manager.name} install" to restore the installed packages too.`;
  }

  await transaction.run(change, recover);
}

async function describeTree(project: Project): Promise<string | undefined> {
  const edges = await readTree(project).catch(() => undefined);
  return edges
    ?.map(({ dependent, installed }) => `${labelOf(dependent)} ${labelOf(installed)}`)
    .join('\n');
}
