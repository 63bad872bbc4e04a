// Every decision is taken on the code as it was read. The result is then parsed again, and the
// imports and local modules are fitted to what that code uses.
import { readsNativeField } from '../analyse/obstacles/blockers';
import { Flows } from '../analyse/uses/flows';
import { meetsLegacyErrors } from '../analyse/uses/legacy-errors';
import { isVError } from '../analyse/uses/use';
import { Types } from '../analyse/values/types';
import type { Codebase } from '../read/codebase';
import type { Source } from '../read/source';
import type { Edited } from './edited';
import { moveImports, moveMocks } from './imports/move';
import { listRemainingImports, removeAlias, removeUnusedImport } from './imports/unused';
import { addNew } from './local/add-new';
import { importByName } from './local/by-name';
import { LocalModules } from './local/modules';
import { mayBeMethod, rewriteMethodCalls } from './methods/method-calls';
import { convert, isAllPlain, type Conversion } from './plain/convert';
import { editConfigs } from './plain/tsconfig';
import { reformat } from './prettier';

export interface Goal {
  to: 'native' | 'local' | 'plain';
  local?: string | undefined;
  shortMessages?: boolean;
}

interface Decisions extends Conversion {
  sitesBefore: number;
  hadVError: boolean;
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

export async function rewrite(
  codebase: Codebase,
  goal: Goal,
  showProgress: (detail: string) => void,
): Promise<Outcome> {
  codebase.read(showProgress);
  showProgress('rewriting');
  const decisions = editCode(codebase, goal);
  const { modules, converted, meetsLegacy } = decisions;
  const flows = tidy(codebase, goal);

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
    const original = codebase.texts.get(path);
    if (text !== original)
      edited.push({ path, original, text: await reformat(codebase.root, path, original, text) });
  }
  return { ...decisions, flows, edited };
}

function editCode(codebase: Codebase, { to, local, shortMessages = false }: Goal): Decisions {
  const flows = Flows.ofAll(codebase);
  const origins = flows.imports.filter((origin) => isVError(origin) && !origin.file);
  // Only where /native was in use can `err.info` be that entry's field.
  const nativeFields = origins.some(({ entry }) => entry === 'native')
    ? flows.sources.flatMap(({ syntax }) => syntax.members.filter(readsNativeField))
    : [];
  const hasLocal = to === 'local' || local !== undefined;
  const modules = hasLocal
    ? new LocalModules(
        codebase,
        origins,
        { given: local, servesAll: to === 'plain' },
        nativeFields.length > 0,
      )
    : undefined;
  moveImports(flows, modules, to !== 'local');
  moveMocks(flows, modules);

  const meetsLegacy = meetsLegacyErrors(flows);
  const isInQuestion = (source: Source): boolean =>
    source.syntax.members.some(mayBeMethod) || (to === 'plain' && flows.of(source).uses.size > 0);
  const types = new Types(codebase, flows.sources.filter(isInQuestion));
  rewriteMethodCalls(types, flows, {
    meetsLegacy,
    needsCast: to !== 'local',
    isPlain: to === 'plain',
    modules,
  });
  const conversion: Conversion =
    to === 'plain'
      ? convert(types, flows, origins, { hasLocal, nativeFields, shortMessages })
      : { converted: new Set(), blockers: [], held: 0 };
  const couldBePlain = to === 'local' && isAllPlain(flows, origins, nativeFields);
  const hadVError = origins.length > 0;
  const sitesBefore = flows.selectedSites.length;
  return { ...conversion, sitesBefore, hadVError, couldBePlain, meetsLegacy, modules };
}

function tidy(codebase: Codebase, { to }: Goal): Flows {
  let flows: Flows;
  codebase.applyEdits();
  do {
    flows = new Flows(codebase);
    flows.selectedSites.forEach(addNew);
    // One removal a round, since the ranges of neighbours may overlap.
    for (const source of flows.sources.filter(({ isSelected }) => isSelected))
      if (!removeAlias(flows, source) && to === 'plain') removeUnusedImport(flows, source);
  } while (codebase.applyEdits() || (importByName(flows) && codebase.applyEdits()));
  if (to === 'plain') listRemainingImports(flows);
  return flows;
}
