// Where each file stands today.
import { groupBy } from '../group-by';
import { LIBRARIES } from '../libraries';
import { faultOf } from '../migrate/analyse/holders/of-methods';
import { findAliases } from '../migrate/analyse/readers/aliases';
import { findReaders, mayBeReader, needsMethod } from '../migrate/analyse/readers/find';
import { hasMethods, isOwner, METHODS } from '../migrate/analyse/readers/methods';
import type { Flows } from '../migrate/analyse/uses/flows';
import { isConstructionSite } from '../migrate/analyse/uses/use';
import { Types } from '../migrate/analyse/values/types';
import { libraryModuleOf, type LibraryModule } from '../migrate/read/library-module';
import { lineFinder } from '../migrate/read/lines';
import { placeOf } from '../migrate/read/remark-on';
import { shownPath } from '../project/files';
import { specifiersIn } from '../project/imports';

export const STAGES = ['legacy', 'native', 'local'] as const;
export type Stage = (typeof STAGES)[number];
export type Counts = Record<Stage, number>;

/** A call of `cause()` or `errors()`, or a test for one, that a migrated error would fail. */
export interface Read {
  line: number;
  method: string;
  /** `--readers-only` has no rewrite for it. */
  byHand: boolean;
}

export interface FileStatus {
  file: string;
  library: string;
  /** What the file itself imports. It may get a class from another file too. */
  imports: Stage[];
  sites: Counts;
  reads: Read[];
}

export interface LibraryStatus {
  name: string;
  files: Counts;
  sites: Counts;
  reads: number;
  /** The local modules that stand in for it. */
  modules: string[];
}

export function surveyFiles(flows: Flows): FileStatus[] {
  const { codebase, imports, uses, sources } = flows;
  const lineOf = lineFinder();
  const rows = new Map<string, FileStatus>();
  const rowFor = (path: string, library: string): FileStatus => {
    const key = `${path}\0${library}`;
    const sites = { legacy: 0, native: 0, local: 0 };
    const row = rows.get(key) ?? { file: shownPath(path), library, imports: [], sites, reads: [] };
    if (codebase.isSelected(path)) rows.set(key, row);
    return row;
  };
  const addImport = (path: string, module: LibraryModule): void => {
    const row = rowFor(path, module.library.name);
    row.imports = STAGES.filter(
      (stage) => stage === stageOf(module) || row.imports.includes(stage),
    );
  };

  for (const origin of imports) addImport(origin.source.path, origin);
  // A file that can't be parsed counts by what it seems to import.
  for (const { path, text = '' } of codebase.remarks.skipped) {
    const specifiers = codebase.isBuildOutput(path) ? [] : specifiersIn(text);
    for (const module of specifiers.flatMap((one) => libraryModuleOf(one) ?? []))
      addImport(path, module);
  }
  for (const { source, origin } of uses.filter(isConstructionSite))
    rowFor(source.path, origin.library.name).sites[stageOf(origin)]++;

  const types = new Types(
    codebase,
    sources.filter(({ syntax }) => syntax.members.some(mayBeReader)),
  );
  const ownersOf = new Map(
    METHODS.map((method) => [method, uses.filter((use) => isOwner(use, method))]),
  );
  for (const reader of findReaders(types, flows).filter(needsMethod)) {
    const { source, member, method, maker, tested, isDoubtful } = reader;
    const owners = ownersOf.get(method) ?? [];
    const legacy = owners.find(({ origin }) => hasMethods(origin));
    const owner = maker ?? tested ?? legacy ?? owners[0];
    if (!owner || (isDoubtful && !legacy)) continue;
    const line = lineOf(placeOf(member));
    const byHand = faultOf(reader).cure === 'by-hand';
    rowFor(source.path, owner.origin.library.name).reads.push({ line, method, byHand });
  }
  for (const { path, method, source } of findAliases(flows)) {
    const [owner] = ownersOf.get(method) ?? [];
    const read = { line: lineOf(placeOf(path)), method, byHand: true };
    if (owner) rowFor(source.path, owner.origin.library.name).reads.push(read);
  }
  return [...rows.values()].sort((a, b) => a.file.localeCompare(b.file, 'en'));
}

export function totalsOf(files: FileStatus[], { codebase }: Flows): LibraryStatus[] {
  const byLibrary = groupBy(files, ({ library }) => library);
  return LIBRARIES.flatMap(({ name }) => {
    const own = byLibrary.get(name);
    if (!own) return [];
    const total = (count: (file: FileStatus) => number): number =>
      own.reduce((sum, file) => sum + count(file), 0);
    const byStage = (count: (file: FileStatus, stage: Stage) => number): Counts =>
      Object.fromEntries(
        STAGES.map((stage) => [stage, total((file) => count(file, stage))]),
      ) as Counts;
    return {
      name,
      files: byStage(({ imports }, stage) => Number(imports.includes(stage))),
      sites: byStage(({ sites }, stage) => sites[stage]),
      reads: total(({ reads }) => reads.length),
      modules: [...codebase.ownModules]
        .filter(([, { library }]) => library.name === name)
        .map(([path]) => shownPath(path)),
    };
  });
}

function stageOf({ file, entry }: LibraryModule): Stage {
  if (file) return 'local';
  return entry === 'native' ? 'native' : 'legacy';
}
