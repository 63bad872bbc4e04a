// Edits the code as it was read: first the imports, then the readers, and then the calls that become plain.
import { Effects } from '../analyse/arguments/effects';
import { findHolders } from '../analyse/holders/find';
import type { Holder, Moves } from '../analyse/holders/holder';
import { findBlockers, guardBlockers, type Blocker } from '../analyse/obstacles/blockers';
import { needsMethod } from '../analyse/readers/find';
import { hasMethods } from '../analyse/readers/methods';
import { surveyOf, type Survey } from '../analyse/survey';
import { meetsLegacyErrors } from '../analyse/uses/legacy-errors';
import { isVError, type Import } from '../analyse/uses/use';
import type { Codebase } from '../read/codebase';
import { makesPlain, subjectOf, type Goal } from '../read/goal';
import { isReplaceable } from '../read/library-module';
import { listHeld } from './imports/held';
import { moveImports, moveMocks, planMoves } from './imports/move';
import { LocalModules } from './local/modules';
import { convert, isAllPlain, isAnyPlain, type Conversion } from './plain/convert';
import { widenAnnotation } from './readers/annotations';
import { rewriteReaders } from './readers/rewrite-readers';

export interface Decisions extends Conversion {
  sitesBefore: number;
  /** The project imported the library that the run is to take out. */
  wasImported: boolean;
  /** For each import of verror that has moved, the entry that it left and the one that it has now. */
  verrorMoves: { from: Import['entry']; to: Import['entry'] }[];
  /** Some error is now of another kind. */
  changesErrors: boolean;
  /** The files in which an annotation has become `Error`. */
  retyped: Set<string>;
  /** With `--to local`: `--to plain` would have converted every site. */
  couldBePlain: boolean;
  meetsLegacy: boolean;
  modules: LocalModules | undefined;
}

/** After a try that did not compile, `known` has what it showed, and no type changes. */
export function editCode(codebase: Codebase, goal: Goal, known: Holder[]): Decisions {
  const survey = { ...surveyOf(codebase, goal), ...(known.length > 0 && { widened: [] }) };
  const { flows, types, origins, readers, nativeFields, widened } = survey;
  const modules = modulesFor(survey, goal);

  const moves: Moves = goal.readersOnly ? new Map() : planMoves(flows, modules, goal);
  const held = findHolders(survey, moves, blockersOf(survey, goal), known);
  listHeld(codebase, held, { ...goal, areReadersDone: !readers.some(needsMethod) });
  for (const origin of held.keys()) moves.delete(origin);
  const wereLegacy = new Set([...moves.keys()].filter(({ entry }) => entry === 'default'));
  const verrorMoves = [...moves]
    .filter(([origin]) => isVError(origin))
    .map(([{ entry }, to]) => ({ from: entry, to }));
  moveImports(flows, moves, modules);
  if (!goal.readersOnly) moveMocks(flows, modules, goal.from);

  const isWaiting = (origin: Import): boolean =>
    hasMethods(origin) &&
    origin.library.name === (goal.from ?? origin.library.name) &&
    (goal.readersOnly || !origin.source.isSelected || held.has(origin));
  const waiting = new Set(flows.imports.filter(isWaiting));
  const meetsLegacy = meetsLegacyErrors(flows);
  const reading = { types, effects: new Effects(), isShort: Boolean(goal.shortMessages) };
  // What is a blocker depends on where its import has gone, so they are found again.
  const settings = {
    hasLocal: Boolean(modules),
    nativeFields,
    wereLegacy,
    blockers: blockersOf(survey, goal),
  };
  const isUnderWay =
    moves.size + waiting.size > 0 ||
    (goal.to === 'plain' && isAnyPlain(reading, flows, origins, settings));
  const properties = rewriteReaders(survey, { goal, waiting, isUnderWay, meetsLegacy, modules });
  for (const use of widened) widenAnnotation(use, readers);

  const conversion: Conversion = makesPlain(goal)
    ? convert({ ...reading, effects: new Effects(properties) }, flows, origins, settings)
    : { converted: new Set(), blockers: [], held: 0 };
  const isToLocal = goal.to === 'local' && modules?.library === 'verror';
  return {
    ...conversion,
    sitesBefore: flows.sitesOf(goal.from).length,
    wasImported: origins.length > 0,
    verrorMoves,
    changesErrors: moves.size + conversion.converted.size > 0,
    retyped: new Set(widened.map(({ source }) => source.path)),
    couldBePlain: isToLocal && isAllPlain(flows, origins, nativeFields, wereLegacy),
    meetsLegacy,
    modules,
  };
}

function modulesFor(
  { flows, origins, nativeFields }: Survey,
  goal: Goal,
): LocalModules | undefined {
  const { to, local, readersOnly, shortMessages } = goal;
  const library = subjectOf(goal);
  const isWanted = !readersOnly && (to === 'local' || local !== undefined);
  if (!isWanted || !isReplaceable(library)) return undefined;
  return new LocalModules(flows, origins, {
    library,
    given: local,
    servesAll: to === 'plain',
    readsNativeFields: nativeFields.length > 0,
    shortMessages: Boolean(shortMessages) && to === 'local',
  });
}

function blockersOf({ flows, nativeFields, readers }: Survey, goal: Goal): Blocker[] {
  return makesPlain(goal) ? [...findBlockers(flows, nativeFields), ...guardBlockers(readers)] : [];
}
