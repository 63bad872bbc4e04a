import { existsSync, realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import {
  DEPENDENCY_FIELDS,
  readDocument,
  sectionOf,
  stringsOf,
  type Document,
} from '../project/documents';
import { ancestorsOf, isInside } from '../project/files';
import type { Project } from '../project/project';
import type { Dependency, Package } from './package';

const INSTALLED_FIELDS = ['peerDependencies', 'dependencies', 'optionalDependencies'];

/** The project's own packages, with dependencies found as Node finds them, whoever installed them. */
export function readNodeModules({ workspaces }: Project): Package[] {
  const byFolder = new Map<string, Package>();
  const realFolders = new Map<string, string | undefined>();

  function locate(from: string, key: string): string | undefined {
    for (const ancestor of ancestorsOf(from)) {
      const candidate = join(ancestor, 'node_modules', key);
      if (!realFolders.has(candidate)) {
        realFolders.set(
          candidate,
          existsSync(join(candidate, 'package.json')) ? realpathSync.native(candidate) : undefined,
        );
      }
      const folder = realFolders.get(candidate);
      if (folder !== undefined) return folder;
    }
    return undefined;
  }

  /** `bundle` is the folder of the package whose tarball this one came in. */
  function packageAt(folder: string, bundle?: string): Package {
    const known = byFolder.get(folder);
    if (known) return known;
    const workspace = workspaces.find((candidate) => candidate.folder === folder);
    const manifest =
      workspace?.manifest ??
      readDocument(join(folder, 'package.json'), 'Reinstall your dependencies.') ??
      {};

    const dependencies = (): Dependency[] =>
      declaredIn(
        manifest,
        workspace ? ['peerDependencies', ...DEPENDENCY_FIELDS] : INSTALLED_FIELDS,
      ).flatMap(([key, range]) => {
        const found = locate(folder, key);
        if (found === undefined) return [];
        const around = bundle ?? (!workspace && bundles(manifest, key) ? folder : undefined);
        return [
          {
            key,
            range,
            installed: packageAt(found, around && isInside(around, found) ? around : undefined),
          },
        ];
      });

    const created: Package = {
      name: typeof manifest.name === 'string' ? manifest.name : basename(folder),
      version: typeof manifest.version === 'string' ? manifest.version : 'unknown',
      workspace,
      isLinked: !folder.split(sep).includes('node_modules'),
      isBundled: bundle !== undefined,
      dependencies,
    };
    byFolder.set(folder, created);
    return created;
  }

  return workspaces.map(({ folder }) => packageAt(folder));
}

export function declaredIn(manifest: Document, fields: string[]): [key: string, range: string][] {
  const declared = new Map(fields.flatMap((field) => Object.entries(sectionOf(manifest, field))));
  return [...declared].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

function bundles(manifest: Document, key: string): boolean {
  const list = manifest.bundleDependencies ?? manifest.bundledDependencies;
  return list === true || stringsOf(list).includes(key);
}
