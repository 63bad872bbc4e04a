// The patches that a project applies to its dependencies, with any tool.
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readDocument, sectionOf } from '../project/documents';
import { declaredIn, DEPENDENCY_FIELDS } from '../project/manifest';
import { PNPM_WORKSPACE, type Project, type Workspace } from '../project/project';
import { splitName } from '../tree/lockfile/graph';

export interface Patch {
  /** The package that it changes. */
  name: string;
  /** The file that holds or declares it. */
  file: string;
}

/** Those of patch-package, which a script applies after the install. */
export function scriptPatches({ workspaces }: Project): Patch[] {
  return workspaces.flatMap(({ folder, manifest }) => {
    const scripts = Object.values(sectionOf(manifest, 'scripts')).join(' ');
    const patchFolder = /--patch-dir[= ]['"]?([^\s'"]+)/.exec(scripts)?.[1] ?? 'patches';
    const cwd = join(folder, patchFolder);
    // The name of 'jsprim++@scope+name+1.0.0.patch' stands between the last '++' and the version.
    return globSync('**/*.patch', { cwd }).flatMap((file) => {
      const name = /(?:^|\/|\+\+)((?:@[^+]+\+)?[^+/]+)\+\d[^/]*$/.exec(file)?.[1];
      return name ? { name: name.replace('+', '/'), file: join(cwd, file) } : [];
    });
  });
}

/** Those that pnpm, Bun or Yarn apply themselves. */
export function managerPatches({ root, workspaces }: Project): Patch[] {
  const [{ manifest }] = workspaces;
  const settings = join(root, PNPM_WORKSPACE);
  const listed = [
    { file: join(root, 'package.json'), document: manifest },
    { file: join(root, 'package.json'), document: sectionOf(manifest, 'pnpm') },
    { file: settings, document: readDocument(settings) },
  ].flatMap(({ file, document }) =>
    Object.keys(sectionOf(document, 'patchedDependencies')).map((key) => ({
      name: splitName(key)[0],
      file,
    })),
  );
  return [...listed, ...workspaces.flatMap(yarnPatches)];
}

function yarnPatches({ folder, manifest }: Workspace): Patch[] {
  return declaredIn(manifest, [...DEPENDENCY_FIELDS, 'resolutions'])
    .filter(([, range]) => range.startsWith('patch:'))
    .map(([, range]) => ({
      name: splitName(range.slice('patch:'.length))[0],
      file: join(folder, 'package.json'),
    }));
}
