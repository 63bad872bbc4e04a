/** One module of a package, built from `src/<name>.ts` and typed by `types/<name>.d.ts`. */
export interface Entry {
  /** Other subpaths that load the same module, such as the original's deep paths. */
  aliases?: string[];
  /** Build without 'use strict', like the original, so that a failed write is ignored. */
  sloppy?: boolean;
  /** Holds state that other entries share, and has no subpath of its own. */
  hidden?: boolean;
}

export interface Layout {
  entries: Record<string, Entry>;
  /** The package uses core's platform seam, so it needs a second build for browsers. */
  usesPlatform?: boolean;
  /** Also build `dist/index.iife.js`, which defines this global. */
  scriptGlobal?: string;
}

export function publicEntries({ entries }: Layout): [name: string, entry: Entry][] {
  return Object.entries(entries).filter(([, entry]) => !entry.hidden);
}

/** Each subpath (without an extension), and the entry that it loads. `index` is the root. */
export function subpaths(layout: Layout): [subpath: string, entry: string][] {
  return publicEntries(layout).flatMap(([name, { aliases = [] }]) =>
    (name === 'index' ? aliases : [name, ...aliases]).map((subpath): [string, string] => [
      subpath,
      name,
    ]),
  );
}
