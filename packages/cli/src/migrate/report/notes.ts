// What to do next.
import { relativePath } from '../../project/files';
import { ALL_FIELDS, fieldsWith, isPublishable } from '../../project/manifest';
import type { Edge } from '../../tree/walk';
import type { Codebase } from '../read/codebase';
import { installedFor } from '../read/installed';
import type { Skipped } from '../read/remarks';
import type { Outcome } from '../rewrite/passes';

export function notesOn(
  outcome: Outcome,
  edges: Edge[],
  skipped: Skipped[],
  manager: string,
): string[] {
  const { imports, codebase } = outcome.flows;
  const isSwapped = (name: string): boolean =>
    edges.some(
      ({ key, installed, dependent }) =>
        key === name && dependent.workspace && installed.name.endsWith('-compat'),
    );
  const notes: string[] = [];

  const native = imports.filter(({ entry }) => entry === 'native');
  const unresolved = native.filter(
    (origin) =>
      installedFor(origin.source.path, origin).kind !== 'shim' && !isSwapped(origin.packageName),
  );
  if (unresolved.length > 0) {
    const entries = new Set(unresolved.map(({ packageName }) => `${packageName}/native`));
    notes.push(`${[...entries].join(', ')} will not resolve yet. Run "causeway swap" first.`);
  }
  if (
    native.some(
      ({ source, packageName, library }) =>
        packageName === library.name &&
        isPublishable(codebase.workspaceOf(source.path)?.manifest ?? {}),
    )
  ) {
    notes.push(
      'A package that you publish must not import /native, since its users get the original. Finish with --to plain --local <file> before you release it.',
    );
  }

  const stillImporting = [
    ...imports.filter(({ library }) => library.name === 'verror').map(({ source }) => source.path),
    ...skipped.filter(({ text }) => text?.includes('verror') ?? true).map(({ path }) => path),
  ];
  return [
    ...notes,
    ...removalNotes(codebase, outcome.importers, stillImporting, manager, isSwapped('verror')),
  ];
}

function removalNotes(
  codebase: Codebase,
  before: string[],
  after: string[],
  manager: string,
  isSwapped: boolean,
): string[] {
  if (before.length === 0) return [];
  const isDone = after.length === 0;
  const busy = new Set(after.map((path) => codebase.workspaceOf(path)));
  // What the root lists may serve any package.
  const free = codebase.workspaces.filter(
    (workspace) => isDone || (!busy.has(workspace) && !workspace.isRoot),
  );
  const commands = free.flatMap(({ folder, manifest }) => {
    const names = ['verror', '@types/verror'].filter(
      (name) => fieldsWith(manifest, name, ALL_FIELDS).length > 0,
    );
    const path = relativePath(process.cwd(), folder);
    const command = `${manager} remove ${names.join(' ')}`;
    return names.length === 0 ? [] : path ? `(cd ${quoteForShell(path)} && ${command})` : command;
  });
  if (!isDone && commands.length === 0) return [];

  const steps =
    isSwapped && commands.length > 0
      ? [...commands, 'causeway swap   # keeps the shim only if other packages use verror']
      : commands;
  const opening = isDone
    ? 'No file imports verror any more, so the dependency can be removed'
    : 'Some packages no longer import verror, and can drop it';
  return [
    steps.length > 0
      ? `${opening}:\n${steps.map((step) => `  ${step}`).join('\n')}`
      : `${opening}.`,
  ];
}

function quoteForShell(text: string): string {
  return /^[\w.][\w./@-]*$/.test(text) ? text : `'./${text.replaceAll("'", "'\\''")}'`;
}
