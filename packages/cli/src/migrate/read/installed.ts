import { dirname, join } from 'node:path';
import { whyUncovered } from '../../libraries';
import { readDocument } from '../../project/documents';
import { ancestorsOf } from '../../project/files';
import { identityOf } from '../../project/manifest';
import type { LibraryModule } from './library-module';

/** 'unknown' is a project that isn't installed, or not into node_modules. */
export type Installed =
  { kind: 'shim' | 'original' | 'unknown' } | { kind: 'unfit'; reason: string };

const cache = new Map<string, Installed>();

/** What the package name of an import resolves to. */
export function installedFor(importer: string, { packageName, library }: LibraryModule): Installed {
  const key = join(dirname(importer), packageName);
  const known = cache.get(key);
  if (known) return known;

  let installed: Installed = { kind: 'unknown' };
  for (const folder of ancestorsOf(dirname(importer))) {
    const manifest = readDocument(
      join(folder, 'node_modules', packageName.replace(/\/.*/, ''), 'package.json'),
    );
    if (!manifest) continue;
    const { name, version } = identityOf(manifest);
    if (name === library.shim || name === 'causeway') {
      installed = { kind: 'shim' };
    } else {
      const uncovered =
        name === library.name ? whyUncovered(library, String(version)) : 'that is another package';
      installed = uncovered
        ? { kind: 'unfit', reason: `${name} ${version} is installed (${uncovered})` }
        : { kind: 'original' };
    }
    break;
  }
  cache.set(key, installed);
  return installed;
}
