import { posix } from 'node:path';
import { sectionOf, type Document } from '../../project/documents';
import { declaredIn, INSTALLED_FIELDS } from '../../project/manifest';
import type { Format } from './format';
import { splitName, type LockedPackage, type Lockfile } from './graph';

export const NPM_FORMAT: Format = {
  parse: JSON.parse,
  versionOf: ({ lockfileVersion }) => lockfileVersion,
  known: [1, 2, 3, 4],
};

/** An id is a package's folder, relative to the root. */
export function npmLockfile(document: Document): Lockfile {
  const packages = document.packages ? sectionOf(document, 'packages') : flatten(document, '');

  function resolve(dependent: string, key: string): string | undefined {
    for (let folder = dependent; ; folder = folder.replace(/\/?[^/]+$/, '')) {
      const location = posix.join(folder, 'node_modules', key);
      if (Object.hasOwn(packages, location)) {
        const { link, resolved } = sectionOf(packages, location);
        return link ? String(resolved) : location;
      }
      if (folder === '') return undefined;
    }
  }

  return {
    idOfWorkspace: (folder) => folder,
    resolve,
    read: (location) => lockedPackageAt(location, sectionOf(packages, location)),
  };
}

export function lockedPackageAt(location: string, entry: Document): LockedPackage {
  return {
    name: String(entry.name ?? location.replace(/.*node_modules\//, '')),
    version: String(entry.version ?? 'unknown'),
    source: String(entry.resolved ?? ''),
    isLinked: !location.includes('node_modules/'),
    // What the root bundles is installed like any other package.
    isBundled: Boolean(entry.inBundle) && location.includes('/node_modules/'),
    isForSomePlatforms: Boolean(entry.os ?? entry.cpu),
    dependencies: declaredIn(entry, INSTALLED_FIELDS),
  };
}

/** The nested `dependencies` of lockfile version 1, as the `packages` of later versions. */
function flatten(parent: Document, folder: string): Document {
  const nested = sectionOf(parent, 'dependencies');
  const entries = Object.keys(nested).flatMap((key) => {
    const entry = sectionOf(nested, key);
    const location = posix.join(folder, 'node_modules', key);
    return [[location, modernEntry(entry)], ...Object.entries(flatten(entry, location))];
  });
  return Object.fromEntries(entries);
}

/** In version 1, `version` also holds an alias or a path. */
export function modernEntry({ version, requires, bundled }: Document): Document {
  const text = String(version);
  const [name, aliased] = text.startsWith('npm:') ? splitName(text.slice('npm:'.length)) : [];
  return {
    name,
    version: aliased ?? text,
    resolved: text,
    inBundle: bundled,
    dependencies: requires,
  };
}
