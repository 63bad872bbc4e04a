// A remark may be about an earlier or a later stage of a file than the one that is now on disk.
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { readTextIfExists } from '../../project/files';
import type { Place } from './remarks';

/** Gives the line of a place in the file on disk. Each stage of a file is compared with that once. */
export function lineFinder(): (place: Place) => number {
  const known = new Map<string, Map<string, StructuredPatchHunk[]>>();
  return ({ path, text, offset }) => {
    const stages = known.get(path) ?? new Map<string, StructuredPatchHunk[]>();
    const hunks = stages.get(text) ?? changesSince(path, text);
    known.set(path, stages.set(text, hunks));
    return lineAfter(hunks, text.slice(0, Math.max(offset, 0)).split('\n').length);
  };
}

function changesSince(path: string, text: string): StructuredPatchHunk[] {
  const onDisk = readTextIfExists(path) ?? text;
  return structuredPatch('', '', text, onDisk, '', '', { context: 0 }).hunks;
}

function lineAfter(hunks: StructuredPatchHunk[], line: number): number {
  const hunk = hunks.findLast(({ oldStart }) => oldStart <= line);
  if (!hunk) return line;
  const { oldStart, oldLines, newStart, newLines } = hunk;
  if (line >= oldStart + oldLines) return line + newStart + newLines - oldStart - oldLines;
  return newStart + Math.min(line - oldStart, Math.max(newLines - 1, 0));
}
