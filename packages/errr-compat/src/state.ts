import type { Fields } from '@causeway/core/internal';

/** What an error carries to the next builder. Programs read these fields, so the names are errr's. */
export interface Carried {
  _setValues_?: Fields;
  _allDebugParams_?: unknown[];
  _debugParams_?: Fields;
  _overrides_?: Fields;
}

export type BuiltError = Error & Carried & Fields;
