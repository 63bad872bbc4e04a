// Whether verror can now be removed, and by what command.
import { join } from 'node:path';
import { shownPath } from '../../project/files';
import { ALL_FIELDS, fieldsWith } from '../../project/manifest';
import type { Flows } from '../analyse/uses/flows';
import { isVError } from '../analyse/uses/use';
import type { Codebase } from '../read/codebase';
import { installedManifest } from '../read/installed';
import type { Place } from '../read/remarks';
import { lineFinder } from './lines';

// Such as `require.resolve('verror')`, Deno's `'npm:verror@1'` or `declare module 'verror'`.
const NAMES_MODULE = /^.*['"](?:npm:)?verror(?:[@/][^'"\s]*)?['"].*/gm;
const COMMENT = /^\s*(?:\/\/|\/?\*)/;
const TYPE_IN_COMMENT = /\bimport\(|@import\b|<reference\b/;

export function* removalNotes({ codebase, imports }: Flows): Generator<string> {
  const importers = [
    ...imports.filter((origin) => isVError(origin) && !origin.file).map(({ source }) => source),
    ...codebase.remarks.skipped.filter(({ text }) => text?.includes('verror') ?? true),
  ];
  const others = [...codebase.remarks.needingMethods, ...mentionsOfVError(codebase)];
  if (importers.length === 0 && others.length > 0) {
    const lineOf = lineFinder();
    const lines = new Set(others.map((place) => `${shownPath(place.path)}:${lineOf(place)}`));
    yield `Keep verror for now, since these lines still name it or call its methods: ${[...lines].join(', ')}. Once you have changed them, you can remove it.`;
  }
  const isDone = importers.length + others.length === 0;
  const busy = new Set([...importers, ...others].map(({ path }) => codebase.workspaceOf(path)));
  // What the root lists may serve any package.
  const free = codebase.workspaces.filter((own) => isDone || (!busy.has(own) && !own.isRoot));
  const removable = needsTypes(codebase) ? ['verror'] : ['verror', '@types/verror'];
  const steps = free.flatMap(({ folder, manifest }) => {
    const names = removable.filter((name) => fieldsWith(manifest, name, ALL_FIELDS).length > 0);
    const path = shownPath(folder);
    const command = `${codebase.manager} remove ${names.join(' ')}`;
    return names.length === 0 ? [] : path ? `(cd ${quoteForShell(path)} && ${command})` : command;
  });
  if (steps.length > 0 && isSwapped(codebase, 'verror'))
    steps.push('causeway swap   # keeps the shim only if other packages use verror');
  const opening = isDone
    ? 'No file imports verror any more, so the dependency can be removed'
    : 'Some packages no longer import verror, and can drop it';
  if (steps.length > 0) yield [`${opening}:`, ...steps].join('\n  ');
  else if (isDone) yield 'No file imports verror any more.';
}

/** Where the files, as they have become, name verror in a way that the codemod doesn't follow. */
function mentionsOfVError({ texts, sources }: Codebase): Place[] {
  return [...texts].flatMap(([path, original]) => {
    const text = sources.get(path)?.text ?? original;
    if (!text.includes('verror') || path.endsWith('.snap')) return [];
    return [...text.matchAll(NAMES_MODULE)]
      .filter(([line]) => !COMMENT.test(line) || TYPE_IN_COMMENT.test(line))
      .map(({ index: offset }) => ({ path, text, offset }));
  });
}

export function isSwapped({ edges }: Codebase, name: string): boolean {
  const direct = edges.filter(({ key, dependent }) => key === name && dependent.workspace);
  return direct.some(({ installed }) => installed.name.endsWith('-compat'));
}

/** The declarations of a dependency may import verror, and count on the project for its types. */
function needsTypes({ edges, root }: Codebase): boolean {
  return edges
    .filter(({ key, dependent }) => key === 'verror' && !dependent.workspace)
    .map(({ dependent }) => installedManifest(join(root, 'package.json'), dependent.name))
    .some((manifest) => /"typ(?:es|ings)":/.test(JSON.stringify(manifest ?? {})));
}

function quoteForShell(text: string): string {
  return /^[\w.][\w./@-]*$/.test(text) ? text : `'./${text.replaceAll("'", "'\\''")}'`;
}
