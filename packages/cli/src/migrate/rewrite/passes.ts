// The codemod as a row of small passes. After each, the files that need it are analysed again.
import { reasonOf } from '../../user-error';
import { Flows } from '../analyse/uses/flows';
import { isConstructionSite } from '../analyse/uses/use';
import type { Codebase, Tick } from '../read/codebase';
import type { Remarks } from '../read/remarks';
import type { Source } from '../read/source';
import { makesLegacy } from '../analyse/uses/legacy-errors';
import type { Edited } from './edited';
import { moveMocks } from './imports/mocks';
import { moveImports } from './imports/move';
import { listRemainingImports, removeAliases, removeUnusedImports } from './imports/unused';
import { LocalModules } from './local/modules';
import { rewriteMethodCalls } from './methods/method-calls';
import { convert, type Conversion } from './plain/convert';
import { editConfigs } from './plain/tsconfig';
import { reformat } from './prettier';

export interface Goal {
  to: 'native' | 'local' | 'plain';
  local?: string | undefined;
  shortMessages?: boolean;
}

export interface Outcome extends Conversion {
  /** Where the libraries go in the files as they have become. */
  flows: Flows;
  sitesBefore: number;
  /** The files that imported verror before. */
  importers: string[];
  edited: Edited[];
}

export async function runPasses(
  codebase: Codebase,
  goal: Goal,
  dependsOnLegacy: boolean,
  remarks: Remarks,
  tick: Tick,
): Promise<Outcome> {
  let flows = Flows.ofAll(codebase);
  const sitesBefore = flows.uses.filter(
    (use) => isConstructionSite(use) && use.source.isSelected,
  ).length;
  const imports = flows.imports.filter(({ library, file }) => library.name === 'verror' && !file);
  const importers = new Set(imports.map(({ source }) => source));
  const wasNative = imports.some(({ entry }) => entry === 'native');
  const movable = imports.filter(({ source }) => source.isSelected);
  const hasLocal = goal.to === 'local' || goal.local !== undefined;
  const modules = hasLocal ? new LocalModules(codebase, movable, goal.local) : undefined;

  async function forEachSource(title: string, step: (source: Source) => unknown): Promise<boolean> {
    let changed = false;
    for (const source of codebase.sources) {
      await tick(title);
      try {
        if (step(source)) changed = true;
      } catch (error) {
        source.abandon();
        remarks.skip(
          source.path,
          `the rewritten file would not parse: ${reasonOf(error)}`,
          source.text,
        );
        changed = true;
      }
    }
    return changed;
  }

  async function once(title: string, pass: (flows: Flows) => void): Promise<boolean> {
    pass(flows);
    const changed = await forEachSource(title, (source) => source.applyEdits());
    flows = new Flows(codebase);
    return changed;
  }

  await once('imports', () => moveImports(flows, modules, goal.to !== 'local', remarks));
  await once('mocks', () => moveMocks(flows, modules, remarks));
  await once('aliases', removeAliases);
  const meetsLegacy = dependsOnLegacy || makesLegacy(flows);
  const needsCast = goal.to !== 'local';
  await once('method calls', () =>
    rewriteMethodCalls(flows, { meetsLegacy, needsCast, modules }, remarks),
  );
  let conversion: Conversion = { converted: new Set(), blockers: [], held: 0 };
  if (goal.to === 'plain') {
    const settings = { importers, hasLocal, wasNative, shortMessages: Boolean(goal.shortMessages) };
    await once('constructions', () => (conversion = convert(flows, settings, remarks)));
    while (await once('unused imports', removeUnusedImports));
    listRemainingImports(flows, remarks);
  }
  if (await forEachSource('checking', (source) => source.finish())) flows = new Flows(codebase);

  const homes = flows.imports
    .filter(({ library }) => library.name === 'verror')
    .map(({ file }) => file);
  const meetsNamesakes = meetsLegacy || new Set(homes).size > 1;
  const edited = [
    ...((await modules?.edited(flows, { meetsNamesakes, wasNative })) ?? []),
    ...editConfigs(codebase, conversion.converted, remarks),
  ];
  const changed = codebase.sources
    .filter(({ text, original }) => text !== original)
    .sort((a, b) => a.path.localeCompare(b.path, 'en'));
  for (const { path, original, text, encoding } of changed) {
    await tick('formatting');
    edited.push({
      path,
      original,
      encoding,
      text: await reformat(codebase.root, path, original, text),
    });
  }
  return {
    ...conversion,
    flows,
    sitesBefore,
    importers: [...importers].map(({ path }) => path),
    edited,
  };
}
