import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { notesFor } from '../libraries';
import { readTextIfExists } from '../project/files';
import { findImports, isSpecifierOf, specifiersIn } from '../project/imports';
import { DEPENDENCY_FIELDS, publishesDependency } from '../project/manifest';
import type { Project } from '../project/project';
import { readRecord } from '../swap/model/record';
import { warn } from '../terminal';
import type { Edit } from '../text/edit';
import { groupUses, pathsOf, type Group } from '../tree/groups';
import type { Use } from '../tree/uses';
import { reasonOf } from '../user-error';
import { adviceFor } from './advice';

/** One version of a library in the tree. This is also the shape of `scan --json`. */
export interface Finding {
  name: string;
  /** The version that is installed: the shim's, once it is swapped. */
  version: string;
  shim: string;
  covered: boolean;
  swapped: boolean;
  reason: string | null;
  crashes: string[];
  /** For each dependent, the shortest way from one of the project's packages to it. */
  paths: string[][];
  /** The project's own code depends on this copy. */
  direct: boolean;
  /** An install without development dependencies would not have it. */
  dev: boolean;
  advice: string | null;
}

export function isSwappable({ covered, swapped }: Finding): boolean {
  return covered && !swapped;
}

/** A shim stands in for a version that it does not cover. */
export function isMisapplied({ covered, swapped }: Finding): boolean {
  return swapped && !covered;
}

export function findingsAmong(uses: Use[], { root }: Project): Finding[] {
  let imports: Map<string, string[]> | undefined;
  const edits = editsOfSwap(root);
  // With some managers, a swap makes the root depend on the shim, though no code of its own does.
  const isAddedBySwap = ({ dependent, key }: Use): boolean =>
    dependent.workspace?.isRoot === true &&
    edits.some(
      ({ file, path, added }) =>
        added &&
        file === 'package.json' &&
        DEPENDENCY_FIELDS.includes(path[0] ?? '') &&
        path[1] === key,
    );
  const isOwn = (use: Use): boolean => use.dependent.workspace !== undefined && !isAddedBySwap(use);

  /** Code can import a package that no manifest lists, if the manager has hoisted it for another. */
  function isImportedUndeclared({ key, installed: { folder } }: Use): boolean {
    if (uses.some((use) => use.key === key && isOwn(use))) return false;
    if (folder !== undefined && folder !== join(root, 'node_modules', key)) return false;
    imports ??= findImports(root);
    return [...imports.keys()].some((specifier) => isSpecifierOf(key, specifier));
  }

  return groupUses(uses).map((group) => {
    const [{ library, installed, status, reason = null }] = group;
    const direct = group.some(isOwn) || group.some(isImportedUndeclared);
    const dev = group.every(({ isDev }) => isDev);
    const published = group.some(
      ({ key, dependent }) =>
        dependent.workspace && publishesDependency(dependent.workspace.manifest, key),
    );
    const crashes = status === 'swapped' ? [] : notesFor(library.crashes, installed.version);
    return {
      name: library.name,
      version: installed.version,
      shim: library.shim,
      covered: reason === null,
      swapped: status === 'swapped',
      reason,
      crashes: crashes.length > 0 && mayCrash(group) ? crashes : [],
      paths: pathsOf(group),
      direct,
      dev,
      advice: adviceFor(group, { direct, dev, published }, edits) ?? null,
    };
  });
}

function editsOfSwap(root: string): Edit[] {
  try {
    return readRecord(root)?.edits ?? [];
  } catch (error) {
    // What is installed is still worth showing.
    warn(reasonOf(error));
    return [];
  }
}

/** False only if the crash is in certain subpaths, and the code of each dependent shows that it loads none. */
function mayCrash(group: Group): boolean {
  return group.some(({ key, library: { crashingSubpaths }, dependent: { folder: cwd } }) => {
    if (!crashingSubpaths || cwd === undefined) return true;
    const crashing = crashingSubpaths.flatMap((path) => [`${key}/${path}`, `${key}/${path}.js`]);
    return globSync('**/*.{js,cjs,mjs}', { cwd, ignore: ['node_modules'] })
      .flatMap((file) => specifiersIn(readTextIfExists(join(cwd, file)) ?? ''))
      .some((specifier) => crashing.includes(specifier));
  });
}
