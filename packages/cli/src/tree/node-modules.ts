import { existsSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { readDocument } from '../project/documents';
import { ancestorsOf, isInside, realPath } from '../project/files';
import { ALL_FIELDS, bundles, declaredIn, INSTALLED_FIELDS, identityOf } from '../project/manifest';
import type { Project } from '../project/project';
import type { Dependency, Package } from './package';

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
          existsSync(join(candidate, 'package.json')) ? realPath(candidate) : undefined,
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
      declaredIn(manifest, workspace ? ALL_FIELDS : INSTALLED_FIELDS).flatMap(([key, range]) => {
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

    const { name, version } = identityOf(manifest);
    const created: Package = {
      name: typeof name === 'string' ? name : basename(folder),
      version: typeof version === 'string' ? version : 'unknown',
      workspace,
      folder,
      manifest,
      isLinked: !folder.split(sep).includes('node_modules'),
      isBundled: bundle !== undefined,
      dependencies,
    };
    byFolder.set(folder, created);
    return created;
  }

  return workspaces.map(({ folder }) => packageAt(folder));
}
