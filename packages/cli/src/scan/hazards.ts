// What a package manager or an older causeway may have left in the manifests of a swapped project.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sectionOf } from '../project/documents';
import { readTextIfExists } from '../project/files';
import {
  declaredIn,
  DEPENDENCY_FIELDS,
  INSTALLED_FIELDS,
  isPublishable,
} from '../project/manifest';
import { manifestsOf, type Project } from '../project/project';
import { isVendored, VENDOR_FOLDER } from '../libraries';

export function findUnpublishable({ workspaces }: Project): string[] {
  return workspaces
    .filter(({ manifest }) => isPublishable(manifest))
    .flatMap(({ folder, manifest }) =>
      declaredIn(manifest, INSTALLED_FIELDS)
        .filter(([, range]) => isVendored(range))
        .map(
          ([key]) =>
            `${join(folder, 'package.json')} gets ${key} from a file of this project, so nobody could install the package if you published it.`,
        ),
    );
}

export function findMissingTarballs(project: Project): string[] {
  const { root } = project;
  const text = manifestsOf(project)
    .map((file) => readTextIfExists(join(root, file)))
    .join('\n');
  return [...new Set(text.match(new RegExp(`${VENDOR_FOLDER}/[\\w.+-]+\\.tgz`, 'g')))]
    .filter((file) => !existsSync(join(root, file)))
    .map((file) => `${join(root, file)} is missing, so an install fails. Was it never committed?`);
}

export function findUnheldOverrides({ workspaces: [{ manifest }] }: Project): string[] {
  const held = declaredIn(manifest, DEPENDENCY_FIELDS).map(([, range]) => range);
  return Object.entries(sectionOf(manifest, 'overrides'))
    .filter(([, value]) => typeof value === 'string' && isVendored(value) && !held.includes(value))
    .map(
      ([selector]) =>
        `The root package does not depend on the shim that the override "${selector}" names, so npm won't find it the next time it resolves the tree.`,
    );
}
