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
