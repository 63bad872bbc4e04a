import type { Encoding } from '../../text/encoding';

/** A file that is to be written. A new one has no `original`. */
export interface Edited {
  path: string;
  original: string | undefined;
  text: string;
  encoding: Encoding;
  /** The other files would not compile or load without it. */
  isNeeded?: boolean;
}
