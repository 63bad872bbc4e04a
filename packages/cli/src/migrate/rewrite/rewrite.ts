// Every decision is taken on the code as it was read. The result is then parsed again, and the
// imports and local modules are fitted to what that code uses.
import { groupBy } from '../../group-by';
import { Effects } from '../analyse/arguments/effects';
import {
  findBlockers,
  guardBlockers,
  readsNativeField,
  type Blocker,
} from '../analyse/obstacles/blockers';
import { findHolders, type Holder } from '../analyse/obstacles/holders';
import { findAliases } from '../analyse/readers/aliases';
import { annotationsToWiden } from '../analyse/readers/annotations';
import { findReaders, mayBeReader, needsMethod } from '../analyse/readers/find';
import { findInfoTests, mayBeInfoTest } from '../analyse/readers/info';
import { hasMethods } from '../analyse/readers/methods';
import { Flows } from '../analyse/uses/flows';
import { meetsLegacyErrors } from '../analyse/uses/legacy-errors';
import { isVError, type Import } from '../analyse/uses/use';
import { Types } from '../analyse/values/types';
import type { Codebase } from '../read/codebase';
import { isReplaceable } from '../read/library-module';
import { review } from '../read/remark-on';
import type { Source } from '../read/source';
import type { Edited } from './edited';
import type { Goal } from './goal';
import { listHeld } from './imports/held';
import { mergeImports } from './imports/merge';
import { moveImports, moveMocks, planMoves, type Moves } from './imports/move';
import { listRemainingImports, removeAlias, removeUnusedImport } from './imports/unused';
import { addNew } from './local/add-new';
import { importByName } from './local/by-name';
import { LocalModules } from './local/modules';
import { convert, isAllPlain, type Conversion } from './plain/convert';
import { editConfigs } from './plain/tsconfig';
import { formatterFor } from './prettier';
import { widenAnnotation } from './readers/annotations';
import { rewriteReaders } from './readers/rewrite-readers';

interface Decisions extends Conversion {
  sitesBefore: number;
  /** The project imported the library that the run is to take out. */
  wasImported: boolean;
  /** Some error is now of another kind. */
  changesErrors: boolean;
  /** The files in which an annotation has become `Error`. */
  retyped: Set<string>;
  /** With `--to local`: `--to plain` would have converted every site. */
  couldBePlain: boolean;
  meetsLegacy: boolean;
  modules: LocalModules | undefined;
}

export interface Outcome extends Decisions {
  /** Where the libraries go in the files as they have become. */
  flows: Flows;
  edited: Edited[];
}

/** `known` are the holders that an earlier try has found. */
export async function rewrite(
  codebase: Codebase,
  goal: Goal,
  showProgress: (detail: string) => void,
  known: Holder[] = [],
): Promise<Outcome> {
  codebase.read(showProgress, goal.to === 'plain' ? 'withTypes' : 'syntax');
  showProgress('rewriting');
  const decisions = editCode(codebase, goal, known);
  const { modules, converted, meetsLegacy } = decisions;
  const flows = tidy(codebase, goal, decisions.retyped);

  showProgress('formatting');
  const homes = new Set(flows.imports.filter(isVError).map(({ file }) => file));
  const sources = flows.sources.toSorted((a, b) => a.path.localeCompare(b.path, 'en'));
  const edited = [
    ...((await modules?.edited(flows, meetsLegacy || homes.size > 1)) ?? []),
    ...editConfigs(
      sources.filter(({ path }) => converted.has(path)),
      codebase,
    ),
  ];
  for (const { path, text } of sources) {
    const original = codebase.texts.get(path) as string;
    if (text === original) continue;
    const format = await formatterFor(codebase.root, path, original);
    edited.push({ path, original, text: await format(text) });
  }
  return { ...decisions, flows, edited };
}

function editCode(codebase: Codebase, goal: Goal, known: Holder[]): Decisions {
  const { to, from, local, shortMessages: isShort = false, readersOnly = false } = goal;
  const flows = Flows.ofAll(codebase);
  const subject = from ?? 'verror';
  const origins = flows.imports.filter(({ library, file }) => library.name === subject && !file);
  // Only where /native was in use can `err.info` be that entry's field.
  const nativeFields = origins.some((origin) => isVError(origin) && origin.entry === 'native')
    ? flows.sources.flatMap(({ syntax }) => syntax.members.filter(readsNativeField))
    : [];
  const converts = to === 'plain' && subject === 'verror' && !readersOnly;
  const isInQuestion = (source: Source): boolean =>
    source.syntax.members.some((member) => mayBeReader(member) || mayBeInfoTest(member)) ||
    (converts && flows.of(source).uses.size > 0);
  const types = new Types(codebase, flows.sources.filter(isInQuestion));
  const readers = findReaders(types, flows, from);
  const infoTests = to === 'native' && subject === 'verror' ? findInfoTests(types, flows) : [];
  const widened = new Set(
    subject === 'verror' && known.length === 0
      ? annotationsToWiden(flows, readers, readersOnly)
      : [],
  );
  const blockersNow = (): Blocker[] =>
    converts ? [...findBlockers(flows, nativeFields), ...guardBlockers(readers)] : [];

  const hasLocal = !readersOnly && (to === 'local' || local !== undefined);
  const modules =
    hasLocal && isReplaceable(subject)
      ? new LocalModules(flows, origins, {
          library: subject,
          given: local,
          servesAll: to === 'plain',
          readsNativeFields: nativeFields.length > 0,
          shortMessages: isShort && to === 'local',
        })
      : undefined;
  const moves: Moves = readersOnly ? new Map() : planMoves(flows, modules, goal);
  const aliases = findAliases(flows);
  const held = findHolders(flows, {
    aliases,
    known,
    moves,
    readers,
    infoTests,
    widened,
    blockers: blockersNow(),
  });
  listHeld(codebase, held, { ...goal, areReadersDone: !readers.some(needsMethod) });
  for (const origin of held.keys()) moves.delete(origin);
  const wereLegacy = new Set([...moves.keys()].filter(({ entry }) => entry === 'default'));
  moveImports(flows, moves, modules);
  if (!readersOnly) moveMocks(flows, modules, from);

  const isWaiting = (origin: Import): boolean =>
    hasMethods(origin) &&
    origin.library.name === (from ?? origin.library.name) &&
    (readersOnly || !origin.source.isSelected || held.has(origin));
  const waiting = new Set(flows.imports.filter(isWaiting));
  const meetsLegacy = meetsLegacyErrors(flows);
  const isUnderWay = moves.size + waiting.size > 0 || (to === 'plain' && origins.length > 0);
  const circumstances = {
    goal,
    waiting,
    isUnderWay,
    meetsLegacy,
    modules,
    infoTests: isUnderWay ? infoTests : [],
  };
  const properties = rewriteReaders(types, flows, readers, circumstances);
  for (const { path } of isUnderWay ? aliases : [])
    review('method-test', path.getStatementParent() ?? path);
  for (const use of widened) widenAnnotation(use, readers);

  const reading = { types, effects: new Effects(properties), isShort };
  const conversion: Conversion = converts
    ? convert(reading, flows, origins, {
        hasLocal,
        nativeFields,
        wereLegacy,
        blockers: blockersNow(),
      })
    : { converted: new Set(), blockers: [], held: 0 };
  const couldBePlain =
    hasLocal &&
    to === 'local' &&
    subject === 'verror' &&
    isAllPlain(flows, origins, nativeFields, wereLegacy);
  return {
    ...conversion,
    sitesBefore: flows.sitesOf(from).length,
    wasImported: origins.length > 0,
    changesErrors: moves.size + conversion.converted.size > 0,
    retyped: new Set([...widened].map(({ source }) => source.path)),
    couldBePlain,
    meetsLegacy,
    modules,
  };
}

/** Adds `new` where a class needs it, and takes out the imports that the edits have left unused. */
function tidy(
  codebase: Codebase,
  { to, from = 'verror', readersOnly }: Goal,
  retyped: Set<string>,
): Flows {
  const isPlain = to === 'plain' && from === 'verror' && !readersOnly;
  codebase.applyEdits();
  for (;;) {
    const flows = new Flows(codebase);
    flows.sitesOf('verror').forEach(addNew);
    // One removal a round, since the ranges of neighbours may overlap.
    for (const source of flows.sources.filter(({ isSelected }) => isSelected)) {
      const hasRemoved = removeAlias(flows, source);
      if (!hasRemoved && (isPlain || retyped.has(source.path))) removeUnusedImport(flows, source);
    }
    if (!codebase.hasEdits()) importByName(flows);
    if (!codebase.hasEdits()) {
      for (const [source, own] of groupBy(flows.imports, (origin) => origin.source))
        if (source.isEdited) mergeImports(source, own);
    }
    if (!codebase.hasEdits()) {
      if (isPlain) listRemainingImports(flows);
      return flows;
    }
    codebase.applyEdits();
  }
}
