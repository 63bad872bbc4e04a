// Remarks on a piece of code, which finds its own way to the project's list of them.
import { join } from 'node:path';
import type { NodePath } from '@babel/traverse';
import { readTextIfExists } from '../../project/files';
import type { Workspace } from '../../project/project';
import type { Obstacle, Place } from './remarks';
import type { ReviewKind } from './review-kinds';
import { sourceOf, startOf, textOf } from './source';

const EXCERPT_LENGTH = 70;

/** Asks the user to check this code. */
export function review(kind: ReviewKind, at: NodePath, what = excerptOf(textOf(at))): void {
  sourceOf(at).project.remarks.reviewAt(kind, placeOf(at), what);
}

export function leave(at: NodePath, obstacle: Obstacle): void {
  sourceOf(at).project.remarks.left.push({ ...obstacle, place: placeOf(at) });
}

export function placeOf(at: NodePath): Place {
  const { path, text } = sourceOf(at);
  return { path, text, offset: startOf(at) };
}

/** The start of some code, on one line. */
export function excerptOf(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH - 1)}…` : line;
}

/** Where a package's manifest first has this key. */
export function inManifest({ folder }: Workspace, key: string): Place {
  const path = join(folder, 'package.json');
  const text = readTextIfExists(path) ?? '';
  return { path, text, offset: text.indexOf(JSON.stringify(key)) };
}
