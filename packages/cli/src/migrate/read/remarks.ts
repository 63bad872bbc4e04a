// What each stage has to tell the user. report/ turns it into the result.
import type { NodePath } from '@babel/traverse';
import type { Source } from './source';

/** Why a site is left as it is, and what a person can do about it. */
export interface Obstacle {
  reason: string;
  advice: string;
}

export interface Place {
  path: string;
  line: number;
  /** For a file that may be edited: the text in which `line` counts. */
  text?: string;
}

export interface Skipped {
  path: string;
  reason: string;
  /** Missing if the file could not be read. */
  text?: string | undefined;
}

/** The kinds of change that a program could notice. report/reasons.ts explains each. */
export type ReviewKind =
  | 'assumed-error'
  | 'chain-reader'
  | 'compared'
  | 'helper'
  | 'ignored-option'
  | 'info-field'
  | 'leading-colon'
  | 'logger'
  | 'mock'
  | 'name'
  | 'percent'
  | 'published'
  | 'serialized'
  | 'short-message'
  | 'snapshot'
  | 'tsconfig-lib'
  | 'unprinted'
  | 'unread';

export class Remarks {
  readonly skipped: Skipped[] = [];
  readonly left: (Place & Obstacle)[] = [];
  readonly toReview: (Place & { kind: ReviewKind; what: string })[] = [];

  skip(path: string, reason: string, text?: string): void {
    this.skipped.push({ path, reason, text });
  }

  leave(source: Source, at: NodePath, obstacle: Obstacle): void {
    this.left.push({ ...placeOf(source, at), ...obstacle });
  }

  review(kind: ReviewKind, place: Place, what: string): void {
    this.toReview.push({ ...place, kind, what });
  }
}

export function placeOf({ path, text }: Source, { node }: NodePath): Place {
  return { path, text, line: node.loc?.start.line ?? 1 };
}

export function placeAt(path: string, text: string, offset: number): Place {
  return { path, text, line: text.slice(0, Math.max(offset, 0)).split('\n').length };
}
