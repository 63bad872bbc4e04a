/** One module of a package, built from `src/<name>.ts` and typed by `types/<name>.d.ts`. */
export interface Entry {
  /** Other subpaths that load the same module, such as the original's deep paths. */
  aliases?: string[];
  /** The original has no such module, so no program expects its types to be CommonJS. */
  isNew?: boolean;
  /** Build the CommonJS file without 'use strict', since the original's has none. */
  sloppy?: boolean;
}

export interface Layout {
  /** Those under `internal/` have no subpath of their own. Other entries load them. */
  entries: Record<string, Entry>;
  /** The entry that bundlers get for the package's root, where the original gives them another. */
  bundlerRoot?: string;
  /** The exports have `__esModule`, so a bundler finds no default export in the CommonJS file. */
  isMarkedAsEsModule?: boolean;
  /** Also build `dist/index.iife.js`, which defines this global. */
  scriptGlobal?: string;
}

/** Each subpath (without an extension), and the entry that it loads. `index` is the root. */
export function subpaths(layout: Layout): [subpath: string, entry: string][] {
  return Object.entries(layout.entries).flatMap(([name, { aliases = [] }]) =>
    (name === 'index' || isInternal(name) ? aliases : [name, ...aliases]).map(
      (subpath): [string, string] => [subpath, name],
    ),
  );
}

export function isInternal(entry: string): boolean {
  return entry.startsWith('internal/');
}
