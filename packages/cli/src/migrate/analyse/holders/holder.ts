// A holder is code that a run can't edit, and that would break on the errors which the run changes.
// The imports that it holds stay as they are.
import type { Place } from '../../read/remarks';
import { isConstructionSite, type Import, type Use } from '../uses/use';

/** What clears the way. */
export type Cure =
  | 'readers' // a run with `--readers-only`
  | 'together' // one run over both files
  | 'by-native' // moving to /native first
  | 'by-hand' // a change to the holder
  | 'mend' // a change to whatever keeps the holder where it is
  | 'types'; // an annotation

export interface Holder {
  place: Place;
  /** Completes "it ...". */
  what: string;
  cure: Cure;
  /** Whether it would break on the errors of this import, if they got to it. */
  holds(origin: Import): boolean;
  /** It is known to meet those errors, whatever its file seems to load. */
  isCertain?: boolean;
}

/** The imports that a run would move, each with the entry that it would get. */
export type Moves = Map<Import, 'native' | 'local'>;

/** The uses of an import that can lead to an error. */
export function makersOf({ uses }: Import): Use[] {
  return uses.filter(
    (use) =>
      isConstructionSite(use) || use.kind === 'escape' || use.member.endsWith('errorFromList'),
  );
}
