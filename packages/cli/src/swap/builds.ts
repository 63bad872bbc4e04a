// Our install runs no script. Where a manager unpacks a package anew all the same, what its install
// script or patch-package had done to it is lost, and only then are those run again.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { sectionOf } from '../project/documents';
import { labelOf, type Package } from '../tree/package';
import type { Edge } from '../tree/walk';

/** For each package that a script or a patch has worked on: its name, and the sizes of its files. */
export type Builds = Map<string, { name: string; files: string }>;

export function describeBuilds(installed: Edge[], patched: string[]): Builds {
  const worked = [...new Set(installed.map((edge) => edge.installed))].filter(
    (found) => !found.isLinked && (hasInstallScript(found) || patched.includes(found.name)),
  );
  return new Map(
    worked.map((found) => [labelOf(found), { name: found.name, files: listFiles(found) }]),
  );
}

/** The names of the packages that are new or have changed. */
export function changedBuilds(before: Builds, after: Builds): string[] {
  const changed = [...after].filter(([label, { files }]) => before.get(label)?.files !== files);
  return [...new Set(changed.map(([, { name }]) => name))];
}

function hasInstallScript({ folder, manifest }: Package): boolean {
  const scripts = sectionOf(manifest, 'scripts');
  return (
    ['preinstall', 'install', 'postinstall'].some((name) => name in scripts) ||
    (folder !== undefined && existsSync(join(folder, 'binding.gyp')))
  );
}

function listFiles({ folder }: Package): string {
  if (folder === undefined) return '';
  return globSync('**', { cwd: folder, dot: true, ignore: ['node_modules'] })
    .map((file) => `${file} ${statSync(join(folder, file)).size}`)
    .sort()
    .join('\n');
}
