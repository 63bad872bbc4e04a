// What each stage has to tell the user. report/ turns it into the result.
import type { ReviewKind } from './review-kinds';

/** Why a site is left as it is, and what a person can do about it. */
export class Obstacle {
  constructor(
    readonly reason: string,
    readonly advice = 'With --local <file>, or with --to local, it moves as it is written to a class of your own.',
  ) {}
}

/** A position in a file, as that was when the remark was made. */
export interface Place {
  path: string;
  text: string;
  offset: number;
}

export class Remarks {
  /** `text` is missing if the file could not be read. */
  readonly skipped: { path: string; reason: string; text?: string | undefined }[] = [];
  readonly left: (Obstacle & { place: Place })[] = [];
  /** Those of the lines in `left` that still count on `cause()` or `errors()`. */
  readonly needingMethods: Place[] = [];
  /** Code that a local module needs, and that the codemod can't add to it. */
  readonly toPaste: { path: string; code: string }[] = [];
  readonly toReview: { kind: ReviewKind; place: Place; what: string }[] = [];

  skip(path: string, reason: string, text?: string): void {
    this.skipped.push({ path, reason, text });
  }

  reviewAt(kind: ReviewKind, place: Place, what: string): void {
    this.toReview.push({ kind, place, what });
  }
}
