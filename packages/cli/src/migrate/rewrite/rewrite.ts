// Every decision is taken on the code as it was read. The result is then parsed again, and the
// imports and local modules are fitted to what that code uses.
import type { Holder } from '../analyse/holders/holder';
import type { Flows } from '../analyse/uses/flows';
import { isVError } from '../analyse/uses/use';
import type { Codebase } from '../read/codebase';
import type { Goal } from '../read/goal';
import { editCode, type Decisions } from './edit-code';
import type { Edited } from './edited';
import { editConfigs } from './plain/tsconfig';
import { formatterFor } from './prettier';
import { tidy } from './tidy';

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
