import { shownPath } from '../../project/files';
import { plural, unifiedDiff } from '../../terminal';
import { Obstacle, type Place } from '../read/remarks';
import { REASONS, type ReviewKind } from '../read/review-kinds';
import type { Goal } from '../read/goal';
import type { Outcome } from '../rewrite/rewrite';
import { lineFinder } from '../read/lines';
import { newModulesOf, notesOn, placeNote } from './notes';

interface Located {
  file: string;
  line: number;
}

/** The outcome of a run. This is also the shape of `migrate --json`. */
export interface Result {
  target: Goal['to'];
  written: boolean;
  filesRead: number;
  /** The local modules that are new. */
  modules: string[];
  changed: { file: string; diff: string }[];
  /** The construction sites in the selected files, and where they are after the run. */
  sites: { total: number; legacy: number; native: number; local: number; plain: number };
  /** How many of those on /native could leave it but for the blockers. */
  held: number;
  blockers: (Located & { what: string; holds: number })[];
  left: (Located & { reason: string; advice: string })[];
  review: (Located & { kind: ReviewKind; what: string })[];
  skipped: { file: string; reason: string }[];
  notes: string[];
}

export function resultOf(outcome: Outcome, goal: Goal, written: boolean): Result {
  const { flows, edited, sitesBefore: total, held } = outcome;
  const { remarks, files } = flows.codebase;
  const sites = flows.sitesOf(goal.from);
  const native = sites.filter(({ origin }) => origin.entry === 'native').length;
  const local = sites.filter(({ origin }) => origin.file).length;
  const legacy = sites.length - native - local;
  const blockers = outcome.blockers.filter(({ holds }) => holds > 0);
  const holding = blockers.map(({ place, what, holds }) => ({
    place,
    ...new Obstacle(`it ${what}, which keeps ${plural(holds, 'site')} on /native`),
  }));
  const kinds = Object.keys(REASONS);
  return {
    target: goal.to,
    written,
    filesRead: files.length,
    modules: newModulesOf(outcome).map(shownPath),
    changed: edited.map(({ path, original, text }) => ({
      file: shownPath(path),
      diff: unifiedDiff(shownPath(path), original, text),
    })),
    sites: { total, legacy, native, local, plain: total - sites.length },
    held,
    blockers: located(blockers.map(({ place, what, holds }) => ({ place, what, holds }))),
    left: located([...remarks.left, ...holding]),
    review: located(remarks.toReview).sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
    skipped: remarks.skipped.map(({ path, reason }) => ({ file: shownPath(path), reason })),
    notes: [...placeNote(outcome, goal, written), ...notesOn(outcome, goal, written)],
  };
}

/** By file and line, each once. */
function located<Item>(items: (Item & { place: Place })[]): (Located & Omit<Item, 'place'>)[] {
  const lineOf = lineFinder();
  const all = items.map(({ place, ...item }) => ({
    file: shownPath(place.path),
    line: lineOf(place),
    ...item,
  }));
  const unique = new Map(all.map((item) => [JSON.stringify(item), item]));
  return [...unique.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
}
