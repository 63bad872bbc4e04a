import { posix } from 'node:path';
import { parseSyml } from '@yarnpkg/parsers';
import { sectionOf, type Document } from '../../project/documents';
import { declaredIn, DEPENDENCY_FIELDS } from '../../project/manifest';
import { parseLooseJson, type Format } from './format';
import { splitName, type Lockfile } from './graph';

const LINK = 'link:';

export const PNPM_FORMAT: Format = {
  parse(text) {
    // pnpm may put a document about its own version first. Format 13 is JSON.
    const last = text.split(/^---\r?\n/m).at(-1) ?? '';
    return /^\s*\{/.test(last) ? parseLooseJson(last) : parseSyml(last);
  },
  versionOf: ({ lockfileVersion }) => lockfileVersion,
  known: [6, 9],
  wayOut: 'Install with pnpm 8 or later, and without "lockfile.format: v13".',
};

/**
 * `documents` has the lockfile of each folder that has one: the root's
 * alone, unless the workspace shares none. An id is a snapshot's key, or `link:` and a folder.
 */
export function pnpmLockfile(documents: Map<string, Document>): Lockfile {
  const merged = (section: string): Document =>
    Object.assign({}, ...[...documents.values()].map((document) => sectionOf(document, section)));
  const packages = merged('packages');
  const snapshots = { ...packages, ...merged('snapshots') };

  function importerAt(folder: string): Document {
    const [document, key] = documents.has(folder)
      ? [documents.get(folder), '.']
      : [documents.get(''), folder];
    return document?.importers
      ? sectionOf(sectionOf(document, 'importers'), key)
      : (document ?? {});
  }

  function referenceTo(dependent: string, key: string): unknown {
    const isImporter = dependent.startsWith(LINK);
    const entry = isImporter
      ? importerAt(dependent.slice(LINK.length))
      : sectionOf(snapshots, dependent);
    const section = DEPENDENCY_FIELDS.map((field) => sectionOf(entry, field)).find(
      (candidate) => key in candidate,
    );
    return isImporter ? sectionOf(section, key).version : section?.[key];
  }

  return {
    idOfWorkspace: (folder) => LINK + folder,
    resolve(dependent, key) {
      const reference = referenceTo(dependent, key);
      if (typeof reference !== 'string') return undefined;
      if (reference.startsWith(LINK)) {
        const from = dependent.startsWith(LINK) ? dependent.slice(LINK.length) : '';
        return LINK + posix.join(from, reference.slice(LINK.length)).replace(/^\.$/, '');
      }
      // An alias or a tarball is a key by itself. Format 6 has a slash before the name.
      return [`${key}@${reference}`, `/${key}@${reference}`, reference].find(
        (id) => id in snapshots,
      );
    },
    read(id) {
      const withoutPeers = id.replace(/\(.*/, '');
      const [name, version] = splitName(withoutPeers.replace(/^\//, ''));
      const details = sectionOf(packages, id in packages ? id : withoutPeers);
      return {
        name: String(details.name ?? name),
        version: String(details.version ?? version),
        source: withoutPeers,
        isLinked: id.startsWith(LINK) || sectionOf(details, 'resolution').type === 'directory',
        // The lockfile has what a range resolved to, and not the range.
        dependencies: declaredIn(sectionOf(snapshots, id), DEPENDENCY_FIELDS).map(([key]) => [key]),
      };
    },
  };
}
