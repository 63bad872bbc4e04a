import { diffLines } from 'diff';
import { relativePath } from '../../project/files';
import { plural, unifiedDiff } from '../../terminal';
import { USE_LOCAL } from '../analyse/arguments/first-argument';
import { isConstructionSite } from '../analyse/uses/use';
import type { Place, Remarks, ReviewKind } from '../read/remarks';
import type { Edited } from '../rewrite/edited';
import type { Goal, Outcome } from '../rewrite/passes';
import { REASONS } from './reasons';

interface Located {
  file: string;
  line: number;
}

/** The outcome of a run. This is also the shape of `migrate --json`. */
export interface Result {
  target: Goal['to'];
  written: boolean;
  filesRead: number;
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

/** `changed` are the files that were written, or would be. */
export function resultOf(
  outcome: Outcome,
  remarks: Remarks,
  goal: Goal,
  written: boolean,
  changed: Edited[],
  notes: string[],
): Result {
  const { flows, sitesBefore: total, held } = outcome;
  const shown = (path: string): string => relativePath(process.cwd(), path);
  const onDisk = new Map([
    ...flows.codebase.texts,
    ...(written ? changed.map(({ path, text }) => [path, text] as const) : []),
  ]);
  const translate = lineTranslator();
  const locate = ({ path, line, text }: Place): Located => ({
    file: shown(path),
    line: translate(line, text, onDisk.get(path)),
  });

  const sites = flows.uses.filter((use) => isConstructionSite(use) && use.source.wasSelected);
  const native = sites.filter(({ origin }) => origin.entry === 'native').length;
  const local = sites.filter(({ origin }) => origin.file).length;
  const blockers = outcome.blockers.filter(({ holds }) => holds > 0);
  const kinds = Object.keys(REASONS);
  return {
    target: goal.to,
    written,
    filesRead: flows.codebase.files.length,
    changed: changed.map(({ path, original, text }) => ({
      file: shown(path),
      diff: unifiedDiff(shown(path), original, text),
    })),
    sites: {
      total,
      legacy: sites.length - native - local,
      native,
      local,
      plain: total - sites.length,
    },
    held,
    blockers: inOrder(
      blockers.map(({ place, what, holds }) => ({ ...locate(place), what, holds })),
    ),
    left: inOrder([
      ...remarks.left.map((site) => ({
        ...locate(site),
        reason: site.reason,
        advice: site.advice,
      })),
      ...blockers.map(({ place, what, holds }) => ({
        ...locate(place),
        reason: `it ${what}, which keeps ${plural(holds, 'site')} on /native`,
        advice: USE_LOCAL,
      })),
    ]),
    review: inOrder(
      remarks.toReview.map((item) => ({ kind: item.kind, ...locate(item), what: item.what })),
    ).sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
    skipped: remarks.skipped.map(({ path, reason }) => ({ file: shown(path), reason })),
    notes,
  };
}

/** By file and line, each once. */
function inOrder<Item extends Located>(items: Item[]): Item[] {
  const unique = new Map(items.map((item) => [JSON.stringify(item), item]));
  return [...unique.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
}

/** Finds a line of one text in another, which is the same file at another stage. */
function lineTranslator(): (
  line: number,
  from: string | undefined,
  to: string | undefined,
) => number {
  const diffs = new Map<string, ReturnType<typeof diffLines>>();
  return (line, from, to) => {
    if (from === undefined || to === undefined || from === to) return line;
    const changes = diffs.get(from) ?? diffLines(from, to) ?? [];
    diffs.set(from, changes);
    let [fromLine, toLine] = [1, 1];
    for (const [position, { added, removed, count }] of changes.entries()) {
      if (!added && line < fromLine + count) {
        const replacement = changes[position + 1];
        const available = !removed ? count : replacement?.added ? replacement.count : 1;
        return toLine + Math.min(line - fromLine, available - 1);
      }
      if (!added) fromLine += count;
      if (!removed) toLine += count;
    }
    return toLine;
  };
}
