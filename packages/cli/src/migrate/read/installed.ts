// What the project has installed.
import { dirname, join } from 'node:path';
import semver from 'semver';
import { whyUncovered } from '../../libraries';
import { readDocument, type Document } from '../../project/documents';
import { ancestorsOf } from '../../project/files';
import { ALL_FIELDS, declaredIn, identityOf } from '../../project/manifest';
import type { Codebase } from './codebase';
import type { LibraryModule } from './library-module';

/** 'unknown' is a project that isn't installed, or not into node_modules. */
export type Installed =
  { kind: 'shim' | 'original' | 'unknown' } | { kind: 'unfit'; reason: string };

const manifests = new Map<string, Document | undefined>();

/** The manifest of the package that `importer` gets by this name. */
export function installedManifest(importer: string, name: string): Document | undefined {
  for (const folder of ancestorsOf(dirname(importer))) {
    const path = join(folder, 'node_modules', name, 'package.json');
    if (!manifests.has(path)) manifests.set(path, readDocument(path));
    if (manifests.get(path)) return manifests.get(path);
  }
  return undefined;
}

/** What the package name of an import resolves to. */
export function installedFor(importer: string, { packageName, library }: LibraryModule): Installed {
  const manifest = installedManifest(importer, packageName.replace(/\/.*/, ''));
  if (!manifest) return { kind: 'unknown' };
  const { name, version } = identityOf(manifest);
  if (name === library.shim || name === 'causeway') return { kind: 'shim' };
  const uncovered =
    name === library.name ? whyUncovered(library, String(version)) : 'that is another package';
  return uncovered
    ? { kind: 'unfit', reason: `${name} ${version} is installed (${uncovered})` }
    : { kind: 'original' };
}

/** The version of TypeScript that is installed for a file, or else declared, if that is below `needed`. */
export function typeScriptBelow(
  needed: string,
  codebase: Codebase,
  file: string,
): string | undefined {
  const declared = [codebase.packageOf(file), ...codebase.workspaces.slice(0, 1)]
    .flatMap(({ manifest }) => declaredIn(manifest, ALL_FIELDS))
    .find(([name]) => name === 'typescript');
  const version = String(installedManifest(file, 'typescript')?.version ?? declared?.[1]);
  return semver.validRange(version) && semver.gtr(`${needed}.0`, version) ? version : undefined;
}
