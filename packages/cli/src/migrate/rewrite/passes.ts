// The codemod as a row of small passes. After each, the files that need it are analysed again.
import { reasonOf } from '../../user-error';
import { Flows } from '../analyse/uses/flows';
import { isConstructionSite } from '../analyse/uses/use';
import type { Codebase, Tick } from '../read/codebase';
import type { Remarks } from '../read/remarks';
import type { Source } from '../read/source';
import { convertSubclasses } from './native/convert-subclasses';
import { rewriteMethodCalls } from './methods/method-calls';
import { moveImports } from './imports/move';
import { moveMocks } from './imports/mocks';
import { convert, type Conversion } from './plain/convert';
import { LocalModule } from './plain/local-module';
import { resolvePlaceholders } from './plain/new-imports';
import { listRemainingImports, removeUnusedImports } from './imports/unused';
import { reformat } from './prettier';

export interface Goal {
  to: 'native' | 'plain';
  local?: string | undefined;
  shortMessages?: boolean;
}

/** A file that is to be written. A new one has no `original`. */
export interface Edited {
  path: string;
  original: string | undefined;
  text: string;
  encoding?: Source['encoding'];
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
  remarks: Remarks,
  tick: Tick,
): Promise<Outcome> {
  let flows = Flows.ofAll(codebase);
  const sitesBefore = flows.uses.filter(
    (use) => isConstructionSite(use) && use.source.isSelected,
  ).length;
  const imports = flows.imports.filter(({ library }) => library.name === 'verror');
  const importers = imports.map(({ source }) => source);
  const wasNative = imports.some(({ entry }) => entry === 'native');
  const local =
    goal.local === undefined ? undefined : new LocalModule(goal.local, codebase, importers);
  const canImportLocal = (source: Source): boolean => local?.specifierFrom(source) !== undefined;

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

  async function once(
    title: string,
    pass: (flows: Flows, remarks: Remarks) => void,
  ): Promise<boolean> {
    pass(flows, remarks);
    const changed = await forEachSource(title, (source) => source.applyEdits());
    flows = new Flows(codebase);
    return changed;
  }

  async function untilSettled(title: string, pass: (flows: Flows) => void): Promise<void> {
    while (await once(title, pass));
  }

  await untilSettled('subclasses', convertSubclasses);
  await once('imports', () => moveImports(flows, remarks, canImportLocal));
  await once('mocks', moveMocks);
  await once('method calls', rewriteMethodCalls);
  let conversion: Conversion = { localSites: [], blockers: [], held: 0 };
  if (goal.to === 'plain') {
    const settings = {
      local,
      canImportLocal,
      wasNative,
      shortMessages: Boolean(goal.shortMessages),
    };
    await once('constructions', () => (conversion = convert(flows, settings, remarks)));
    await untilSettled('unused imports', removeUnusedImports);
    listRemainingImports(flows, remarks);
    await once('new imports', () => codebase.sources.forEach(resolvePlaceholders));
  }
  if (await forEachSource('checking', (source) => source.finish())) flows = new Flows(codebase);

  const localText = local?.text();
  const changes: Edited[] = [
    ...(local && localText !== undefined
      ? [{ path: local.path, original: local.original, text: localText }]
      : []),
    ...codebase.sources
      .filter(({ text, original }) => text !== original)
      .sort((a, b) => a.path.localeCompare(b.path, 'en')),
  ];
  const edited: Edited[] = [];
  for (const { path, original, text, encoding } of changes) {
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
    importers: importers.map(({ path }) => path),
    edited,
  };
}
