import type { NodePath } from '@babel/traverse';
import { diffLines } from 'diff';
import type { Source } from '../sources/source';

/** Why a site is left as it is, and what a person can do about it. */
export interface Obstacle {
  reason: string;
  advice: string;
}

export interface Site extends Obstacle {
  path: string;
  line: number;
}

export interface Skipped {
  path: string;
  reason: string;
  /** Missing if the file could not be read. */
  text?: string | undefined;
}

export class Report {
  readonly skipped: Skipped[] = [];
  /** A line counts in the text that the file had at the time. */
  private readonly left: (Obstacle & { source: Source; text: string; line: number })[] = [];

  skip(path: string, reason: string, text?: string): void {
    this.skipped.push({ path, reason, text });
  }

  leave(source: Source, at: NodePath, obstacle: Obstacle): void {
    this.left.push({ ...obstacle, source, text: source.text, line: at.node.loc?.start.line ?? 1 });
  }

  /** The sites that are left, by their lines in the text that `textOf` gives: the one on disk. */
  sites(textOf: (source: Source) => string): Site[] {
    const sites = new Map<string, Site>();
    for (const { source, text, line, reason, advice } of this.left) {
      const site = {
        path: source.path,
        line: translateLine(line, text, textOf(source)),
        reason,
        advice,
      };
      sites.set(JSON.stringify(site), site);
    }
    return [...sites.values()].sort(
      (a, b) => a.path.localeCompare(b.path, 'en') || a.line - b.line,
    );
  }
}

function translateLine(line: number, from: string, to: string): number {
  if (from === to) return line;
  let [fromLine, toLine] = [1, 1];
  const changes = diffLines(from, to);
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
}
