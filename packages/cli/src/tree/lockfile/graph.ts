import { basename } from 'node:path';
import { libraryOfShim } from '../../libraries';
import { relativePath } from '../../project/files';
import { ALL_FIELDS, declaredIn } from '../../project/manifest';
import type { Project } from '../../project/project';
import type { Package } from '../package';

export interface LockedPackage {
  name: string;
  version: string;
  /** Where it is fetched from, if the lockfile says. */
  source?: string | undefined;
  isLinked?: boolean;
  isBundled?: boolean;
  isForSomePlatforms?: boolean;
  dependencies: [key: string, range?: string][];
}

/** One manager's lockfile. Each package in it has an id, which only the reader understands. */
export interface Lockfile {
  /** The id of one of the project's own packages. The root's folder is ''. */
  idOfWorkspace(folder: string): string;
  resolve(dependent: string, key: string, range: string | undefined): string | undefined;
  read(id: string): LockedPackage;
}

/** The project's own packages, with dependencies as the lockfile has them. */
export function graphOf({ root, workspaces }: Project, lockfile: Lockfile): Package[] {
  const packages = new Map<string, Package>();

  function add(id: string, locked: LockedPackage, extra?: Partial<Package>): Package {
    const { isLinked = false, isBundled = false } = locked;
    const created: Package = {
      ...identify(locked),
      lockedId: id,
      source: locked.source,
      isLinked,
      isBundled,
      isForSomePlatforms: locked.isForSomePlatforms,
      dependencies: () =>
        locked.dependencies.flatMap(([key, range]) => {
          const found = lockfile.resolve(id, key, range);
          if (found === undefined) return [];
          return { key, range, installed: packages.get(found) ?? add(found, lockfile.read(found)) };
        }),
      ...extra,
    };
    packages.set(id, created);
    return created;
  }

  return workspaces.map((workspace) => {
    const { folder, manifest } = workspace;
    const locked = {
      name: String(manifest.name ?? basename(folder)),
      version: String(manifest.version ?? 'unknown'),
      isLinked: true,
      dependencies: declaredIn(manifest, ALL_FIELDS),
    };
    return add(lockfile.idOfWorkspace(relativePath(root, folder)), locked, { workspace });
  });
}

// Some lockfiles name a tarball by the key that it was asked for under, so a shim is recognised by its file.
export function identify({ name, version, source = '' }: LockedPackage): {
  name: string;
  version: string;
} {
  const [, shim, shimVersion] = /([a-z]+-compat)-([^/#]+?)(?:-[\da-f]{8})?\.tgz/.exec(source) ?? [];
  return libraryOfShim(shim) && shim && shimVersion
    ? { name: shim, version: shimVersion }
    : { name, version };
}

/** '@scope/a@npm:b@1' gives '@scope/a' and 'npm:b@1'. */
export function splitName(text: string): [name: string, rest: string] {
  const at = text.indexOf('@', 1);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}
