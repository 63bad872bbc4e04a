/** A file that is to be written. A new one has no `original`. */
export interface Edited {
  path: string;
  original: string | undefined;
  text: string;
}
