/** What a run is asked to do. */
export interface Goal {
  to: 'native' | 'local' | 'plain';
  local?: string | undefined;
  shortMessages?: boolean;
  /** Changes no error, and makes each reader accept both kinds. */
  readersOnly?: boolean;
}
