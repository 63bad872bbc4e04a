import type { Flows } from '../flow/flows';
import { isConstructionSite } from '../flow/values';

/** The construction sites in the selected files, and where they are after the run. */
export interface Counts {
  total: number;
  legacy: number;
  native: number;
  plain: number;
}

/** The outcome of a run. This is also the shape of `migrate --json`. */
export interface Result {
  target: 'native' | 'plain';
  written: boolean;
  filesRead: number;
  changed: { file: string; diff: string }[];
  sites: Counts;
  left: { file: string; line: number; reason: string; advice: string }[];
  skipped: { file: string; reason: string }[];
  notes: string[];
}

export function countSites(flows: Flows): Omit<Counts, 'plain'> {
  const sites = flows.uses.filter((use) => isConstructionSite(use) && use.source.wasSelected);
  const native = sites.filter(({ origin }) => origin.entry === 'native').length;
  return { total: sites.length, legacy: sites.length - native, native };
}
