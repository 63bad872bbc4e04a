import { spawnSync } from 'node:child_process';
import { isDocument, sectionOf, type Document } from '../../project/documents';
import { declaredIn, INSTALLED_FIELDS } from '../../project/manifest';
import { parseLooseJson, type Format } from './format';
import { splitName, type Lockfile } from './graph';

const LAST_NAME = /\/?(?:@[^/]+\/)?[^/]+$/;

export const BUN_FORMAT: Format = {
  parse: parseLooseJson,
  versionOf: ({ lockfileVersion }) => lockfileVersion,
  known: [0, 1, 2, 3],
};

/** Only Bun can read its binary lockfile. It prints it in the format of Yarn 1. */
export function printBinaryLockfile(cwd: string): string {
  const { status, stdout } = spawnSync('bun', ['bun.lockb'], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error('it is binary, and "bun bun.lockb" fails to print it');
  return stdout;
}

/** An id is a package's place in the tree, as the names that lead to it: 'ldapjs/vasync'. */
export function bunLockfile(document: Document): Lockfile {
  const packages = sectionOf(document, 'packages');
  const workspaces = sectionOf(document, 'workspaces');

  return {
    idOfWorkspace: (folder) => folder && String(sectionOf(workspaces, folder).name ?? folder),
    resolve(dependent, key) {
      for (let place = dependent; ; place = place.replace(LAST_NAME, '')) {
        const id = place ? `${place}/${key}` : key;
        if (Object.hasOwn(packages, id)) return id;
        if (place === '') return undefined;
      }
    },
    read(id) {
      const entry = [packages[id]].flat();
      const [name, version] = splitName(String(entry[0]));
      const details = entry.find(isDocument) ?? {};
      return {
        name,
        version,
        source: version,
        isLinked: /^(?:workspace|link|file):/.test(version),
        isBundled: Boolean(details.bundled),
        isForSomePlatforms: Boolean(details.os ?? details.cpu),
        dependencies: declaredIn(details, INSTALLED_FIELDS),
      };
    },
  };
}
