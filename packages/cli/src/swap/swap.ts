import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIBRARIES, libraryNamed } from '../libraries';
import { ancestorsOf, readTextIfExists } from '../project/files';
import { gitignoreOf } from '../project/gitignore';
import { lockfileOf } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { groupUses } from '../scan/findings';
import { color, plural, print, warn } from '../terminal';
import { findUses, type Use } from '../tree/uses';
import { UserError } from '../user-error';
import { commit } from './commit';
import { install } from './install';
import { lockfileUndo } from './lockfile-undo';
import { openManager, type Manager } from './manager';
import { editLockfile, entryFor, hasCurrentLockfile } from './npm-lockfile';
import { planSwap, type Plan } from './plan';
import { readRecord, RECORD_FILE, recordBytes } from './record';
import { verifySwap } from './verify';

export interface SwapOptions {
  cwd: string;
  dryRun?: boolean;
  fromRegistry?: boolean;
}

export async function swap(names: string[], options: SwapOptions): Promise<void> {
  const unknown = names.find((name) => !libraryNamed(name));
  if (unknown !== undefined) {
    const known = LIBRARIES.map(({ name }) => name).join(', ');
    throw new UserError(`There is no shim for ${JSON.stringify(unknown)}. Name any of: ${known}.`);
  }
  const project = openProject(options.cwd);
  assertTarballsExist(project);
  const isWanted = ({ library }: Use): boolean =>
    names.length === 0 || names.includes(library.name);
  const uses = (await findUses(project)).filter(isWanted);
  if (!uses.some(({ status }) => status === 'covered')) {
    printLeftAlone(uses);
    return print(`Nothing to swap: ${describeIdle(uses, names)}.`);
  }

  const manager = await openManager(project.root);
  const plan = planSwap(project, manager, uses, options.fromRegistry ?? false);
  if (options.dryRun) {
    plan.draft.printDiff();
    printLeftAlone(uses);
    return print(
      `Dry run: nothing was changed. A real run also writes ${RECORD_FILE} and runs "${manager.name} install".`,
    );
  }

  await carryOut(project, manager, plan, (after) => verifySwap(uses, after.filter(isWanted)));
  for (const { name, version, shim, paths } of groupUses(
    plan.targets.flatMap(({ covered }) => covered),
  )) {
    print(
      `${color.green('Swapped')} ${name} ${version} for ${shim}, in ${plural(paths.length, 'dependent')}.`,
    );
  }
  printLeftAlone(uses);
  printWhatToCommit(project, manager, [...plan.draft.files.keys()]);
}

async function carryOut(
  project: Project,
  manager: Manager,
  plan: Plan,
  verify: (uses: Use[]) => void,
): Promise<void> {
  const { root } = project;
  const { draft, earlier, swap, targets } = plan;
  const isNew = swap.edits.length + swap.created.length > 0;
  const readLockfile = (): string | undefined => {
    const file = lockfileOf(root, manager.name);
    return file && readTextIfExists(join(root, file));
  };
  let lockedBefore: string | undefined;

  await commit(project, manager, draft, {
    async prepare(transaction) {
      if (manager.name === 'npm' && !hasCurrentLockfile(root)) {
        await install(root, manager, transaction.signal, ['--package-lock-only']);
      }
      lockedBefore = readLockfile();
      if (manager.name === 'npm') {
        editLockfile(draft, (name, entry) => {
          const isCopy = ({ installed }: Use): boolean =>
            installed.name === name && installed.version === entry.version;
          const target = targets.find(({ covered }) => covered.some(isCopy));
          return target ? entryFor(target.source, entry) : entry;
        });
      }
      // Written before the install, so that `unswap` can clean up even after a power cut.
      if (isNew) draft.files.set(RECORD_FILE, recordBytes([...earlier, swap]));
    },
    verify,
    finish(transaction) {
      const file = lockfileOf(root, manager.name);
      if (!isNew || !file || lockedBefore === undefined) return;
      const lockfile = lockfileUndo(file, lockedBefore, readLockfile() ?? '');
      transaction.write(RECORD_FILE, recordBytes([...earlier, { ...swap, lockfile }]));
    },
  });
}

// Without them the tree still looks swapped, and the next install fails.
function assertTarballsExist({ root }: Project): void {
  const tarballs = readRecord(root).flatMap(({ created }) =>
    created.filter((file) => file.endsWith('.tgz')),
  );
  const missing = tarballs.find((file) => !existsSync(join(root, file)));
  if (missing === undefined) return;
  throw new UserError(
    `${join(root, missing)} is missing. Restore it from version control, or run "causeway unswap" and swap again.`,
  );
}

function describeIdle(uses: Use[], names: string[]): string {
  if (uses.some(({ status }) => status === 'swapped'))
    return 'all that is covered is swapped already';
  if (uses.length > 0) return 'no installed version is covered';
  return names.length > 0
    ? `nothing in the tree uses ${names.join(' or ')}`
    : 'no legacy error library is installed';
}

function printLeftAlone(uses: Use[]): void {
  for (const { name, version, reason } of groupUses(
    uses.filter(({ status }) => status === 'uncovered'),
  )) {
    print(`${color.yellow('Left alone:')} ${name} ${version} (${reason}).`);
  }
}

function printWhatToCommit({ root }: Project, manager: Manager, changed: string[]): void {
  print(
    `Commit ${[...new Set([...changed, lockfileOf(root, manager.name)])].filter(Boolean).join(', ')}.`,
  );
  const isIgnored = gitignoreOf(root);
  for (const file of changed.filter((name) => name.endsWith('.tgz') || name === RECORD_FILE)) {
    const path = join(root, file);
    if (
      isIgnored(path, false) ||
      [...ancestorsOf(dirname(path))].some((folder) => isIgnored(folder, true))
    ) {
      warn(`.gitignore hides ${file}, which other checkouts need. Add it with "git add --force".`);
    }
  }
}
