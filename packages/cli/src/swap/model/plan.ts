import type { Draft } from './draft';
import type { SwapRecord } from './record';
import type { Target } from './target';

/** All that a swap is going to do, before anything is written. */
export interface Plan {
  targets: Target[];
  draft: Draft;
  /** The record to write. Its `lockfiles` are only known after the install. */
  record: SwapRecord;
}
