import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARIES, type Library } from '../libraries';
import { relativePath } from '../project/files';
import { findImports } from '../project/imports';
import { findNestedProjects } from '../project/nested';
import { detectManager, lockfileOf } from '../project/package-manager';
import { openProject, type Project } from '../project/project';
import { color, print, warn } from '../terminal';
import { findUses } from '../tree/uses';
import { readTree, type Tree } from '../tree/walk';
import { UserError } from '../user-error';
import { applyChange } from './apply/apply';
import { Draft } from './model/draft';
import { undoLockfiles } from './undo/lockfiles';
import { assertRightRelease, openManager } from './managers/open';
import { readRecord, RECORD_FILE } from './model/record';
import { warnOfStaleCopies } from './report/deploys';
import { printOutcome } from './report/report';
import { restoreManifests, textOfManifests } from './undo/manifests';
import { standsInFor, verifyUnswap } from './apply/verify';

export interface UnswapOptions {
  cwd: string;
  dryRun?: boolean;
  force?: boolean;
  /** For the package manager. */
  flags: string[];
}

export async function unswap({ cwd, dryRun, force, flags }: UnswapOptions): Promise<void> {
  const project = openProject(cwd);
  const { root } = project;
  const record = readRecord(root);
  if (!record) return print(`Nothing to unswap: ${root} has no ${RECORD_FILE}.`);

  const managerName =
    record.manager && lockfileOf(root, record.manager) ? record.manager : await detectManager(root);
  const tree = readTree(project, managerName);
  const draft = new Draft(root);
  const notes = restoreManifests(draft, project, record);
  draft.files.set(RECORD_FILE, undefined);

  // A shim that a manifest still asks for under its original's name is the user's own choice now.
  const stillNamed = textOfManifests(draft, project);
  const restored = LIBRARIES.filter(
    ({ name, shim }) =>
      record.libraries.includes(name) && !new RegExp(`[:/]${shim}`).test(stillNamed),
  );
  if (!force) assertNoShimImports(project, tree, restored);
  const manager = await openManager(project, managerName);
  assertRightRelease(manager, draft);
  notes.forEach(warn);
  if (dryRun) {
    draft.printDiff();
    return print(`Dry run: nothing was changed. A real run also runs "${manager.name} install".`);
  }

  const names = restored.map(({ name }) => name);
  const outcome = await applyChange({
    project,
    manager,
    tree,
    draft,
    flags: [...(manager.unswapFlags?.(record) ?? []), ...flags],
    replaced: findUses(tree).filter((use) => standsInFor(names, use)),
    isStale: (name) => restored.some(({ shim }) => shim === name),
    prepare() {
      for (const file of undoLockfiles(draft, record.lockfiles))
        warn(
          `${file} has changed since the swap, so ${manager.name} chooses the originals' versions anew.`,
        );
    },
    verify: (_, after) => verifyUnswap(names, after),
  });
  print(`${color.green('Restored')} ${names.join(', ') || 'the manifests'}.`);
  printOutcome(manager, outcome);
  warnOfStaleCopies(root, record.created);
  const nested = findNestedProjects(project);
  for (const folder of nested.filter((path) => existsSync(join(path, RECORD_FILE))))
    warn(`${relativePath(root, folder)} is a project of its own, and is still swapped.`);
}

function assertNoShimImports({ root }: Project, tree: Tree, libraries: Library[]): void {
  const imports = findImports(root);
  const uses = findUses(tree).filter(({ key, library }) => key !== library.shim);
  const specifiers = libraries.flatMap((library) => {
    const keys = [
      library.name,
      ...uses.filter((use) => use.library === library).map(({ key }) => key),
    ];
    const entries = ['native', ...(library.ownEntries ?? [])];
    return [...new Set(keys)].flatMap((key) =>
      entries.flatMap((entry) => [`${key}/${entry}`, `${key}/${entry}.js`]),
    );
  });
  const used = specifiers.filter((specifier) => imports.has(specifier));
  if (used.length === 0) return;
  const files = new Set(used.flatMap((specifier) => imports.get(specifier) ?? []));
  throw new UserError(
    `Only the shims have ${used.join(' and ')}, so these files would no longer load: ${[...files].map((file) => relativePath(root, file)).join(', ')}. Change those imports first, or pass --force. To get newer shims, run "causeway swap".`,
  );
}
