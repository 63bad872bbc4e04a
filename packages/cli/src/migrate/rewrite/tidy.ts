// Fits the imports to what the edited code uses.
import { groupBy } from '../../group-by';
import { Flows } from '../analyse/uses/flows';
import type { Codebase } from '../read/codebase';
import { makesPlain, type Goal } from '../read/goal';
import { mergeImports } from './imports/merge';
import { listRemainingImports, removeAlias, removeUnusedImport } from './imports/unused';
import { addNew } from './local/add-new';
import { importByName } from './local/by-name';

/** `retyped` are the files in which an annotation has become `Error`. Returns the flows of the result. */
export function tidy(codebase: Codebase, goal: Goal, retyped: Set<string>): Flows {
  const steps = [
    (flows: Flows): void => {
      flows.sitesOf('verror').forEach(addNew);
      removeImports(flows, (path) => makesPlain(goal) || retyped.has(path));
    },
    importByName,
    mergeEditedImports,
  ];
  // The ranges of neighbours may overlap, so after a step that edits, the files are parsed again.
  for (;;) {
    codebase.applyEdits();
    const flows = new Flows(codebase);
    for (const step of steps) if (!codebase.hasEdits()) step(flows);
    if (codebase.hasEdits()) continue;
    if (makesPlain(goal)) listRemainingImports(flows);
    return flows;
  }
}

/** At most one in each file. */
function removeImports(flows: Flows, mayHaveUnused: (path: string) => boolean): void {
  for (const source of flows.sources.filter(({ isSelected }) => isSelected)) {
    const hasRemoved = removeAlias(flows, source);
    if (!hasRemoved && mayHaveUnused(source.path)) removeUnusedImport(flows, source);
  }
}

function mergeEditedImports({ imports }: Flows): void {
  for (const [source, origins] of groupBy(imports, (origin) => origin.source))
    if (source.isEdited) mergeImports(source, origins);
}
