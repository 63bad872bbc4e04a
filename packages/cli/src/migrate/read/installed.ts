// What the project has installed.
import { dirname, join } from 'node:path';
import semver from 'semver';
import { readDocument, type Document } from '../../project/documents';
import { ancestorsOf } from '../../project/files';
import { ALL_FIELDS, declaredIn, identityOf } from '../../project/manifest';
import type { Workspace } from '../../project/project';
import type { LibraryModule } from './library-module';

/** As much of the project as says what a file depends on. */
interface Packages {
  /** The root comes first. */
  workspaces: Workspace[];
  packageOf(file: string): Workspace;
}

/** The manifest of the package that `importer` gets by this name, if that is in a node_modules. */
export function installedManifest(importer: string, name: string): Document | undefined {
  for (const folder of ancestorsOf(dirname(importer))) {
    const manifest = readDocument(join(folder, 'node_modules', name, 'package.json'));
    if (manifest) return identityOf(manifest);
  }
  return undefined;
}

/** What is installed under the package name of an import. */
export function installedFor(
  { path }: { path: string },
  { packageName, library }: LibraryModule,
): { name: unknown; version: unknown; isShim: boolean } {
  const { name, version } = installedManifest(path, packageName.replace(/\/.*/, '')) ?? {};
  return { name, version, isShim: name === library.shim || name === 'causeway' };
}

/** What the file's own package, and then the root, list as dependencies. */
export function declaredWithRanges(
  project: Packages,
  file: string,
): [name: string, range: string][] {
  return [project.packageOf(file), ...project.workspaces.slice(0, 1)].flatMap(({ manifest }) =>
    declaredIn(manifest, ALL_FIELDS),
  );
}

/** The version of a tool that is installed for a file, or else the range that a manifest asks for. */
export function versionOf(project: Packages, file: string, tool: string): string {
  const [, range] = declaredWithRanges(project, file).find(([name]) => name === tool) ?? [];
  return String(installedManifest(file, tool)?.version ?? range);
}

/** The version of TypeScript that is installed for a file, or else declared, if that is below `needed`. */
export function typeScriptBelow(
  needed: string,
  source: { project: Packages; path: string },
): string | undefined {
  const version = versionOf(source.project, source.path, 'typescript');
  return semver.validRange(version) && semver.gtr(`${needed}.0`, version) ? version : undefined;
}
