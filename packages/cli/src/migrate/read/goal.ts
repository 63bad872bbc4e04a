/** What a run is asked to do. */
export interface Goal {
  to: 'native' | 'local' | 'plain';
  /** The one library to migrate. Without it, `local` takes verror, and the other targets all. */
  from?: string | undefined;
  local?: string | undefined;
  shortMessages?: boolean;
  /** Changes no error, and makes each reader accept both kinds. */
  readersOnly?: boolean;
}

/** The library that a local module, or a plain Error, is to stand in for. */
export function subjectOf({ from = 'verror' }: Goal): string {
  return from;
}

/** Whether the run writes built-in errors. */
export function makesPlain(goal: Goal): boolean {
  return goal.to === 'plain' && subjectOf(goal) === 'verror' && !goal.readersOnly;
}
