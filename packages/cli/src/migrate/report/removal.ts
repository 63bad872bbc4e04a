// Whether a library can now be removed, and by what command. There is one instruction for each.
import { shownPath } from '../../project/files';
import { ALL_FIELDS, fieldsWith } from '../../project/manifest';
import type { Workspace } from '../../project/project';
import { firstFew } from '../../terminal';
import { quoteForShell } from '../../text/escape';
import type { Flows } from '../analyse/uses/flows';
import type { Codebase } from '../read/codebase';
import { installedManifest } from '../read/installed';
import type { Place } from '../read/remarks';
import { isSettings } from '../read/roles';
import { findUnread, mayImport } from '../read/unread';
import { lineFinder } from '../read/lines';

const COMMENT = /^\s*(?:\/\/|\/?\*)/;
const TYPE_IN_COMMENT = /\bimport\(|@import\b|<reference\b/;

export interface Moment {
  /** The project imported the library before this run. */
  wasImported: boolean;
  /** The files on disk are as the run leaves them, which after a dry run they may not be. */
  isOnDisk: boolean;
}

export function removalNote(flows: Flows, name: string, moment: Moment): string | undefined {
  const { codebase, imports } = flows;
  const importers = imports
    .filter(({ library, file }) => library.name === name && !file)
    .map(({ source }) => source);
  const declaring = codebase.workspaces.filter(
    (own) => namesToRemove(codebase, own, name).length > 0,
  );
  const isImported = importers.length > 0;
  const mayBeFree = declaring.some(({ isRoot }) => !(isRoot && isImported));
  if (!mayBeFree && (isImported || !moment.wasImported)) return undefined;

  const unread = findUnread(codebase).filter((file) => mayImport(file, name));
  const others = [
    ...(name === 'verror' ? codebase.remarks.needingMethods : []),
    ...mentionsOf(codebase, name).filter(({ path }) => !unread.some((file) => file.path === path)),
  ];
  if (!isImported && others.length + unread.length > 0) return whyToKeep(name, others, unread);

  const busy = new Set(
    [...importers, ...others, ...unread].map(({ path }) => codebase.workspaceOf(path)),
  );
  // What the root lists may serve any package.
  const free = declaring.filter((own) => !isImported || !(own.isRoot || busy.has(own)));
  if (free.length === 0 && isImported) return undefined;
  if (!moment.isOnDisk) {
    const state = isImported ? `some packages would no longer import` : 'no file would import';
    return `After --write, ${state} ${name}. That run will say how to remove it.`;
  }

  const steps = free.map((own) => commandFor(codebase, own, name));
  if (steps.length > 0 && isSwapped(codebase, name))
    steps.push(`causeway swap   # keeps the shim only if other packages use ${name}`);
  if (steps.length === 0) return `No file imports ${name} any more.`;
  const opening = isImported
    ? `Some packages no longer import ${name}, and can drop it`
    : `No file imports ${name} any more, so the dependency can be removed`;
  return [`${opening}:`, ...steps].join('\n  ');
}

export function isSwapped({ edges }: Codebase, name: string): boolean {
  const direct = edges.filter(({ key, dependent }) => key === name && dependent.workspace);
  return direct.some(({ installed }) => installed.name.endsWith('-compat'));
}

function whyToKeep(name: string, places: Place[], unread: { path: string }[]): string {
  const lineOf = lineFinder();
  const some = (items: string[]): string => firstFew([...new Set(items)]);
  const lines = some(places.map((place) => `${shownPath(place.path)}:${lineOf(place)}`));
  const files = some(unread.map(({ path }) => shownPath(path)));
  const reasons = [
    lines && `these lines still name it or call its methods: ${lines}`,
    files && `these were not migrated, and may still need it: ${files}`,
  ];
  return `Keep ${name} for now, since ${reasons.filter(Boolean).join(', and ')}. Change or rebuild them, and run migrate again.`;
}

function commandFor(codebase: Codebase, own: Workspace, name: string): string {
  const path = shownPath(own.folder);
  const command = `${codebase.manager} remove ${namesToRemove(codebase, own, name).join(' ')}`;
  return path ? `(cd ${quoteForShell(path)} && ${command})` : command;
}

function namesToRemove(codebase: Codebase, { manifest }: Workspace, name: string): string[] {
  const isDeclared = (key: string): boolean => fieldsWith(manifest, key, ALL_FIELDS).length > 0;
  const types = `@types/${name}`;
  const hasSpareTypes = isDeclared(types) && !dependencyNeedsTypes(codebase, name);
  return [...[name, `${name}-compat`].filter(isDeclared), ...(hasSpareTypes ? [types] : [])];
}

/**
 * Where the files, as they have become, name the library in a way that the codemod doesn't follow,
 * such as `require.resolve('verror')`, Deno's `'npm:verror@1'` or `declare module 'verror'`.
 */
function mentionsOf({ texts, sources }: Codebase, name: string): Place[] {
  const quoted = String.raw`['"](?:npm:)?${name}(?:[@/][^'"\s]*)?['"]`;
  const loaded = String.raw`(?:\b(?:require[\w.]*|import|resolve|mock)\(|\b(?:from|import|module) |types=)\s*${quoted}`;
  const [anywhere, inLoad] = [quoted, loaded].map((part) => new RegExp(`^.*${part}.*`, 'gm'));
  return [...texts].flatMap(([path, original]) => {
    const text = sources.get(path)?.text ?? original;
    if (!text.includes(name) || path.endsWith('.snap')) return [];
    // Every program has the word 'error', and a linter's settings may name a library to forbid it.
    const pattern = (name === 'error' || isSettings(path) ? inLoad : anywhere) as RegExp;
    return [...text.matchAll(pattern)]
      .filter(([line]) => !COMMENT.test(line) || TYPE_IN_COMMENT.test(line))
      .map(({ index: offset }) => ({ path, text, offset }));
  });
}

/** The declarations of a dependency may import the library, and count on the project for its types. */
function dependencyNeedsTypes({ edges, root }: Codebase, name: string): boolean {
  return edges
    .filter(({ key, dependent }) => key === name && !dependent.workspace)
    .map(({ dependent }) => installedManifest(`${root}/package.json`, dependent.name))
    .some((manifest) => /"typ(?:es|ings)":/.test(JSON.stringify(manifest ?? {})));
}
