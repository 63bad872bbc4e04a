// What to do next.
import { groupBy } from '../../group-by';
import { tableAdvice, toLocalCommand } from '../../libraries';
import { shownPath } from '../../project/files';
import { declaredIn, INSTALLED_FIELDS, isPublishable } from '../../project/manifest';
import { hasMethods } from '../analyse/readers/methods';
import type { Flows } from '../analyse/uses/flows';
import { VERROR_FORKS } from '../analyse/uses/legacy-errors';
import { isVError, type Import } from '../analyse/uses/use';
import type { Codebase } from '../read/codebase';
import { installedFor } from '../read/installed';
import { hasLocalForm, type Replaceable } from '../read/library-module';
import type { Goal } from '../read/goal';
import type { Outcome } from '../rewrite/rewrite';
import { isSwapped, removalNote } from './removal';

const WHAT_CHANGES: Record<Replaceable, string> = {
  verror:
    "In JSON and in logs, verror's key `jse_cause` becomes `cause`, and `message` comes first. The other keys stay.",
  rerror:
    'An RError becomes a real Error, so it passes `instanceof Error`. `chain`, `why` and `stacks` follow every kind of cause, a stack starts with the name and message, a spread has only `name`, and bad arguments no longer throw.',
  zerr: 'The parent error becomes the standard `cause`. Its stack is still appended, and the frames that the two share are no longer dropped.',
  errr: 'The first appended error becomes the standard `cause`. Stacks still have the debug parameters and the earlier stacks.',
  error:
    'The errors keep their fields. `cause` becomes writable, and a bad definition or a cause that is no error no longer throws.',
};

export function newModulesOf({ edited }: Outcome): string[] {
  return edited.filter(({ original }) => original === undefined).map(({ path }) => path);
}

/** Where the new modules go, if there are any. */
export function placeNote(
  outcome: Outcome,
  { local, from = 'verror' }: Goal,
  written: boolean,
): string[] {
  const files = newModulesOf(outcome).map(shownPath).join(', ');
  const how = written ? 'undo this run and add' : 'add';
  const choice = local === undefined ? ` To put it somewhere else, ${how} --local <file>.` : '';
  return files
    ? [
        `The local ${from === 'verror' ? 'class' : 'module'} ${written ? 'is' : 'goes'} in ${files}.${choice}`,
      ]
    : [];
}

export function notesOn(outcome: Outcome, goal: Goal, written: boolean): string[] {
  const { flows, wasImported, edited } = outcome;
  const moment = { wasImported, isOnDisk: written || edited.length === 0 };
  if (goal.readersOnly) return readersNotes(outcome, written);
  return [
    ...moduleNotes(outcome, goal),
    ...jsonNotes(outcome, goal),
    ...pasteNotes(flows.codebase),
    ...scopeNotes(flows, goal),
    ...nativeNotes(flows, goal),
    ...[removalNote(flows, goal.from ?? 'verror', moment) ?? []].flat(),
  ];
}

function readersNotes({ flows, edited }: Outcome, written: boolean): string[] {
  if (!flows.imports.some(hasMethods)) return [];
  const { needingMethods, toReview } = flows.codebase.remarks;
  if (needingMethods.length > 0 || toReview.some(({ kind }) => kind === 'method-test'))
    return [
      'No error changes. The lines above that take a method for granted are yours to change. Until then, a file whose errors would break one stays where it is.',
    ];
  const when = written || edited.length === 0 ? 'Now' : 'After --write,';
  const needsSwap = flows.imports.some(
    (origin) => hasMethods(origin) && lacksShim(flows.codebase, origin),
  );
  const first = needsSwap ? '"causeway swap", and then ' : '';
  return [
    `No error changes. ${when} files can move in any order, with ${first}"causeway migrate <paths> --to native --write". "causeway status" shows how far you are.`,
  ];
}

function* moduleNotes(
  outcome: Outcome,
  { from = 'verror', to, shortMessages }: Goal,
): Generator<string> {
  const { edited, couldBePlain, flows } = outcome;
  const modules = edited.filter(({ path }) => flows.codebase.ownModules.has(path));
  if (modules.length === 0) return;
  const added = modules.filter(({ original }) => original === undefined);
  if (added.length > 0 && couldBePlain)
    yield '--to plain would turn every site here into a built-in Error, and need no module. Such an error is named Error, and is `{}` in JSON.';
  if (added.length > 0) yield WHAT_CHANGES[from as Replaceable];
  if (added.length > 0 && to === 'local' && shortMessages)
    yield "A message no longer ends in the cause's, as --short-messages asks. Code that prints only `err.message` shows less.";
  if (from === 'verror' && added.some(({ text }) => /['"](?:node:)?util['"]/.test(text)))
    yield "The module imports Node's `util` for `%j`, which breaks a build for browsers.";
  yield `${modules.map(({ path }) => shownPath(path)).join(', ')} ${added.length > 0 ? 'is' : 'has'} new code for your linter and your coverage, so run both.`;
}

/** /native is the one stage at which JSON has no cause. */
function* jsonNotes({ verrorMoves }: Outcome, goal: Goal): Generator<string> {
  if (goal.to === 'native' && verrorMoves.some(({ to }) => to === 'native'))
    yield "On /native, JSON and a spread leave an error's cause out. Causeway's docs/logging.md says how to log it.";
  if (verrorMoves.some(({ from, to }) => from === 'native' && to === 'local'))
    yield 'The errors that were on /native had no cause in JSON, and now have it again.';
}

function pasteNotes({ remarks }: Codebase): string[] {
  const notes = remarks.toPaste.map(
    ({ path, code }) => `Paste this into ${shownPath(path)}:\n\n${code}\n`,
  );
  return [...new Set(notes)];
}

function* scopeNotes({ codebase, imports }: Flows, { to, from }: Goal): Generator<string> {
  if (from !== undefined) return;
  for (const name of VERROR_FORKS.filter((fork) => codebase.hasText(RegExp(`['"]${fork}['"/]`))))
    yield `${name} is a fork of verror that Causeway does not handle. Its code is left as it is.`;
  if (to === 'native') return;
  const others = imports.filter((origin) => !isVError(origin) && !origin.file);
  for (const [name, origins] of groupBy(others, ({ library }) => library.name))
    yield `This run does not take out ${name}. ${nextStepFor(name, origins)}`;
}

function* nativeNotes({ codebase, imports }: Flows, { from }: Goal): Generator<string> {
  const native = imports.filter(
    ({ entry, library }) => entry === 'native' && library.name === (from ?? library.name),
  );
  const isPublished = ({ source, packageName, library }: Import): boolean =>
    packageName === library.name && isPublishable(source.package.manifest);
  const unresolved = native
    .filter((origin) => lacksShim(codebase, origin))
    .map(({ packageName }) => `${packageName}/native`);
  if (unresolved.length > 0)
    yield `${[...new Set(unresolved)].join(', ')} will not resolve yet. Run "causeway swap" first.`;
  // With an `npm:` alias, the package's users get the shim too.
  const hasAlias = ({ source, library: { name, shim } }: Import): boolean =>
    declaredIn(source.package.manifest, INSTALLED_FIELDS).some(
      ([key, range]) => key === name && `${range}@`.startsWith(`npm:${shim}@`),
    );
  const published = native.filter((origin) => isPublished(origin) && !hasAlias(origin));
  for (const [name, origins] of groupBy(published, ({ library }) => library.name))
    yield `If you publish this package, it must not import ${name}/native, since its users get the original. Before you release it: ${nextStepFor(name, origins)}`;
}

function lacksShim(codebase: Codebase, origin: Import): boolean {
  return !installedFor(origin.source, origin).isShim && !isSwapped(codebase, origin.packageName);
}

function nextStepFor(name: string, origins: Import[]): string {
  return origins.some(hasLocalForm) ? `Run "${toLocalCommand(name)}".` : tableAdvice(name);
}
