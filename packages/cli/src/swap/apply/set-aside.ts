// Installed folders that are moved out of a manager's way, and can be moved back.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ancestorsOf, isInside, realPath } from '../../project/files';
import type { Use } from '../../tree/uses';

export interface Aside {
  /** Deletes whatever has taken their places. */
  putBack(): void;
  discard(): void;
}

const REMOVE = { recursive: true, force: true };

/** The paths need not exist. */
export function setAside(paths: string[]): Aside {
  const moves = [...new Set(paths)].map((path) => ({
    path,
    aside: existsSync(path) && join(dirname(path), `.causeway-${process.pid}-${basename(path)}`),
  }));
  for (const [at, { path, aside }] of moves.entries()) {
    try {
      if (aside) renameSync(path, aside);
    } catch (error) {
      for (const done of moves.slice(0, at)) if (done.aside) renameSync(done.aside, done.path);
      throw error;
    }
  }
  return {
    putBack() {
      for (const { path, aside } of moves.splice(0)) {
        rmSync(path, REMOVE);
        mkdirSync(dirname(path), { recursive: true });
        if (aside && existsSync(aside)) renameSync(aside, path);
      }
    },
    discard() {
      for (const { aside } of moves.splice(0)) if (aside) rmSync(aside, REMOVE);
    },
  };
}

/** Each folder or link through which these uses get their package. */
export function copiesOf(root: string, uses: Use[]): string[] {
  return uses.flatMap(({ dependent, key, installed }) =>
    [...ancestorsOf(dependent.folder ?? root)]
      .map((folder) => join(folder, 'node_modules', key))
      .filter(
        (path) => isInside(root, path) && existsSync(path) && realPath(path) === installed.folder,
      ),
  );
}
