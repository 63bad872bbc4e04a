// What to do next.
import { shownPath } from '../../project/files';
import { isPublishable } from '../../project/manifest';
import { hasMethods } from '../analyse/readers/methods';
import type { Flows } from '../analyse/uses/flows';
import { VERROR_FORKS } from '../analyse/uses/legacy-errors';
import type { Codebase } from '../read/codebase';
import { installedFor } from '../read/installed';
import { coverageComments } from '../rewrite/local/coverage';
import type { Goal } from '../rewrite/goal';
import type { Outcome } from '../rewrite/rewrite';
import { isSwapped, removalNote } from './removal';

export function newModulesOf({ edited }: Outcome): string[] {
  return edited.filter(({ original }) => original === undefined).map(({ path }) => path);
}

/** Where the new modules go, if there are any. */
export function placeNote(outcome: Outcome, { local }: Goal, written: boolean): string[] {
  const files = newModulesOf(outcome).map(shownPath).join(', ');
  const how = written ? 'undo this run and add' : 'add';
  const choice = local === undefined ? ` To put it somewhere else, ${how} --local <file>.` : '';
  return files ? [`The local class ${written ? 'is' : 'goes'} in ${files}.${choice}`] : [];
}

export function notesOn(outcome: Outcome, goal: Goal, written: boolean): string[] {
  const { flows, hadVError, edited } = outcome;
  const moment = { wasImported: hadVError, isOnDisk: written || edited.length === 0 };
  if (goal.readersOnly) return readersNotes(outcome, written);
  return [
    ...moduleNotes(outcome),
    ...pasteNotes(flows.codebase),
    ...scopeNotes(flows, goal),
    ...nativeNotes(flows),
    ...[removalNote(flows, 'verror', moment) ?? []].flat(),
  ];
}

function readersNotes({ flows, edited }: Outcome, written: boolean): string[] {
  if (!flows.imports.some(hasMethods)) return [];
  const when = written || edited.length === 0 ? 'Now' : 'After --write,';
  return [
    `No error changes. ${when} files can move in any order, with "causeway migrate <paths> --to native --write". "causeway status" shows how far you are.`,
  ];
}

function* moduleNotes(outcome: Outcome): Generator<string> {
  const added = newModulesOf(outcome);
  if (added.length === 0) return;
  if (outcome.couldBePlain)
    yield '--to plain would turn every site here into a built-in Error, and need no module. Such an error is named Error, and is `{}` in JSON.';
  yield 'In JSON and in logs, the key `jse_cause` becomes `cause`, and `message` comes first. The other keys stay.';
  for (const path of added) {
    const comments = coverageComments(outcome.flows.codebase, path).join(' and ');
    if (comments)
      yield `${shownPath(path)} has the comment ${comments}, since verror's lines did not count toward your coverage threshold either.`;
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
    yield `If you publish this package, it must not import ${name}/native, since its users get the original. ${wayOut} before you release it.`;
  }
}
