// What to do next.
import { join } from 'node:path';
import ignore from 'ignore';
import { stringsOf } from '../../project/documents';
import { relativePath, shownPath } from '../../project/files';
import { ALL_FIELDS, fieldsWith, isPublishable } from '../../project/manifest';
import type { Flows } from '../analyse/uses/flows';
import { VERROR_FORKS } from '../analyse/uses/legacy-errors';
import { isVError } from '../analyse/uses/use';
import type { Codebase } from '../read/codebase';
import { installedFor, installedManifest } from '../read/installed';
import { isTypeScript } from '../read/parse';
import { coverageComments } from '../rewrite/local/coverage';
import type { Goal, Outcome } from '../rewrite/rewrite';

export function notesOn(outcome: Outcome, goal: Goal): string[] {
  const { flows, hadVError } = outcome;
  return [
    ...moduleNotes(outcome),
    ...pasteNotes(flows.codebase),
    ...scopeNotes(flows, goal),
    ...nativeNotes(flows),
    ...(hadVError ? removalNotes(flows) : []),
  ];
}

function* moduleNotes({ edited, flows }: Outcome): Generator<string> {
  const added = edited.filter(({ original }) => original === undefined).map(({ path }) => path);
  if (added.length > 0) {
    yield `The local class is in ${added.map(shownPath).join(', ')}.`;
    yield 'In JSON and in logs, the key `jse_cause` is now `cause`, and `message` comes first. The other keys stay.';
  }
  for (const path of added) {
    const comments = coverageComments(flows.codebase, path).join(' and ');
    if (comments)
      yield `${shownPath(path)} has the comment ${comments}, since verror's lines did not count toward your coverage threshold either.`;
  }
  // What a build makes of TypeScript is listed under another name.
  for (const path of added.filter((file) => !isTypeScript(file))) {
    const { folder, manifest } = flows.codebase.packageOf(path);
    const globs = stringsOf(manifest.files).map((glob) => glob.replace(/^\.\//, '/'));
    if (manifest.files && !ignore().add(globs).ignores(relativePath(folder, path)))
      yield `If you publish ${shownPath(path)} unbundled, add it to "files" in package.json.`;
  }
}

function pasteNotes({ remarks }: Codebase): string[] {
  const notes = remarks.toPaste.map(
    ({ path, code }) => `Paste this into ${shownPath(path)}:\n\n${code}\n`,
  );
  return [...new Set(notes)];
}

function* scopeNotes({ codebase, imports }: Flows, { to }: Goal): Generator<string> {
  for (const name of VERROR_FORKS.filter((fork) => codebase.hasText(RegExp(`['"]${fork}['"/]`))))
    yield `${name} is a fork of verror that Causeway does not handle. Its code is left as it is.`;
  const others = new Set(imports.map(({ library }) => library.name));
  others.delete('verror');
  const how = to === 'local' ? ', where --to native takes them' : '';
  if (others.size > 0 && to !== 'native')
    yield `Only verror can be taken out of a project. These stop at /native${how}: ${[...others].join(', ')}.`;
}

function* nativeNotes({ codebase, imports }: Flows): Generator<string> {
  const native = imports.filter(({ entry }) => entry === 'native');
  const unresolved = native
    .filter((origin) => !installedFor(origin.source, origin).isShim)
    .flatMap(({ packageName: name }) => (isSwapped(codebase, name) ? [] : `${name}/native`));
  if (unresolved.length > 0)
    yield `${[...new Set(unresolved)].join(', ')} will not resolve yet. Run "causeway swap" first.`;
  const published = native.filter(
    ({ source, packageName, library }) =>
      packageName === library.name && isPublishable(source.package.manifest),
  );
  for (const { name, shim } of new Set(published.map(({ library }) => library))) {
    const wayOut =
      name === 'verror' ? 'Finish with --to local' : `Depend on ${shim} and import that`;
    yield `A package that you publish must not import ${name}/native, since its users get the original. ${wayOut} before you release it.`;
  }
}

function* removalNotes({ codebase, imports }: Flows): Generator<string> {
  const importers = [
    ...imports.filter((origin) => isVError(origin) && !origin.file).map(({ source }) => source),
    ...codebase.remarks.skipped.filter(({ text }) => text?.includes('verror') ?? true),
  ];
  const isDone = importers.length === 0;
  const busy = new Set(importers.map(({ path }) => codebase.workspaceOf(path)));
  // What the root lists may serve any package.
  const free = codebase.workspaces.filter((own) => isDone || (!busy.has(own) && !own.isRoot));
  const removable = needsTypes(codebase) ? ['verror'] : ['verror', '@types/verror'];
  const steps = free.flatMap(({ folder, manifest }) => {
    const names = removable.filter((name) => fieldsWith(manifest, name, ALL_FIELDS).length > 0);
    const path = shownPath(folder);
    const command = `${codebase.manager} remove ${names.join(' ')}`;
    return names.length === 0 ? [] : path ? `(cd ${quoteForShell(path)} && ${command})` : command;
  });
  if (steps.length > 0 && isSwapped(codebase, 'verror'))
    steps.push('causeway swap   # keeps the shim only if other packages use verror');
  const opening = isDone
    ? 'No file imports verror any more, so the dependency can be removed'
    : 'Some packages no longer import verror, and can drop it';
  if (steps.length > 0) yield [`${opening}:`, ...steps].join('\n  ');
  else if (isDone) yield `${opening}.`;
}

function isSwapped({ edges }: Codebase, name: string): boolean {
  const direct = edges.filter(({ key, dependent }) => key === name && dependent.workspace);
  return direct.some(({ installed }) => installed.name.endsWith('-compat'));
}

/** The declarations of a dependency may import verror, and count on the project for its types. */
function needsTypes({ edges, root }: Codebase): boolean {
  return edges
    .filter(({ key, dependent }) => key === 'verror' && !dependent.workspace)
    .map(({ dependent }) => installedManifest(join(root, 'package.json'), dependent.name))
    .some((manifest) => /"typ(?:es|ings)":/.test(JSON.stringify(manifest ?? {})));
}

function quoteForShell(text: string): string {
  return /^[\w.][\w./@-]*$/.test(text) ? text : `'./${text.replaceAll("'", "'\\''")}'`;
}
