// What to do next.
import { join } from 'node:path';
import ignore from 'ignore';
import { stringsOf } from '../../project/documents';
import { relativePath } from '../../project/files';
import { ALL_FIELDS, fieldsWith, isPublishable } from '../../project/manifest';
import type { Edge } from '../../tree/walk';
import type { Flows } from '../analyse/uses/flows';
import { VERROR_FORKS } from '../analyse/uses/legacy-errors';
import type { Codebase } from '../read/codebase';
import { installedFor, installedManifest } from '../read/installed';
import { isTypeScript } from '../read/parse';
import type { Skipped } from '../read/remarks';
import type { Goal, Outcome } from '../rewrite/passes';

export function notesOn(
  outcome: Outcome,
  goal: Goal,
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
  const notes = [...moduleNotes(outcome), ...scopeNotes(outcome.flows, goal)];

  const native = imports.filter(({ entry }) => entry === 'native');
  const unresolved = native.filter(
    (origin) =>
      installedFor(origin.source.path, origin).kind !== 'shim' && !isSwapped(origin.packageName),
  );
  if (unresolved.length > 0) {
    const entries = new Set(unresolved.map(({ packageName }) => `${packageName}/native`));
    notes.push(`${[...entries].join(', ')} will not resolve yet. Run "causeway swap" first.`);
  }
  const published = native.filter(
    ({ source, packageName, library }) =>
      packageName === library.name && isPublishable(codebase.packageOf(source.path).manifest),
  );
  for (const { name, shim } of new Set(published.map(({ library }) => library))) {
    const wayOut =
      name === 'verror' ? 'Finish with --to local' : `Depend on ${shim} and import that`;
    notes.push(
      `A package that you publish must not import ${name}/native, since its users get the original. ${wayOut} before you release it.`,
    );
  }

  const stillImporting = [
    ...imports
      .filter(({ library, file }) => library.name === 'verror' && !file)
      .map(({ source }) => source.path),
    ...skipped.filter(({ text }) => text?.includes('verror') ?? true).map(({ path }) => path),
  ];
  // The declarations of a dependency may import verror, and count on the project for its types.
  const needsTypes = edges.some(
    ({ key, dependent }) =>
      key === 'verror' &&
      !dependent.workspace &&
      /"typ(?:es|ings)":/.test(
        JSON.stringify(
          installedManifest(join(codebase.root, 'package.json'), dependent.name) ?? {},
        ),
      ),
  );
  const removable = needsTypes ? ['verror'] : ['verror', '@types/verror'];
  return [
    ...notes,
    ...removalNotes(
      codebase,
      outcome.importers,
      stillImporting,
      manager,
      isSwapped('verror'),
      removable,
    ),
  ];
}

function moduleNotes({ edited, flows: { codebase } }: Outcome): string[] {
  const added = edited.filter(({ original }) => original === undefined).map(({ path }) => path);
  const shown = (path: string): string => relativePath(process.cwd(), path);
  const isLeftOut = (path: string): boolean => {
    const { folder, manifest } = codebase.packageOf(path);
    const listed = ignore().add(
      stringsOf(manifest.files).map((glob) => glob.replace(/^\.\//, '/')),
    );
    // What a build makes of TypeScript is listed under another name.
    return (
      Boolean(manifest.files) && !isTypeScript(path) && !listed.ignores(relativePath(folder, path))
    );
  };
  return [
    ...(added.length > 0 ? [`The local class is in ${added.map(shown).join(', ')}.`] : []),
    ...added
      .filter(isLeftOut)
      .map((path) => `If you publish ${shown(path)} unbundled, add it to "files" in package.json.`),
  ];
}

function scopeNotes({ codebase, imports }: Flows, { to }: Goal): string[] {
  const forks = VERROR_FORKS.filter((name) => codebase.hasText(new RegExp(`['"]${name}['"/]`)));
  const names = new Set(imports.map(({ library }) => library.name));
  const others = to === 'native' ? '' : [...names].filter((name) => name !== 'verror').join(', ');
  const how = to === 'local' ? ', where --to native takes them' : '';
  return [
    ...forks.map(
      (name) =>
        `${name} is a fork of verror that Causeway does not handle. Its code is left as it is.`,
    ),
    ...(others
      ? [`Only verror can be taken out of a project. These stop at /native${how}: ${others}.`]
      : []),
  ];
}

function removalNotes(
  codebase: Codebase,
  before: string[],
  after: string[],
  manager: string,
  isSwapped: boolean,
  removable: string[],
): string[] {
  if (before.length === 0) return [];
  const isDone = after.length === 0;
  const busy = new Set(after.map((path) => codebase.workspaceOf(path)));
  // What the root lists may serve any package.
  const free = codebase.workspaces.filter(
    (workspace) => isDone || (!busy.has(workspace) && !workspace.isRoot),
  );
  const commands = free.flatMap(({ folder, manifest }) => {
    const names = removable.filter((name) => fieldsWith(manifest, name, ALL_FIELDS).length > 0);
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
