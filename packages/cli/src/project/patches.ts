import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { sectionOf } from './documents';
import type { Project } from './project';

export interface Patch {
  /** The package that it changes. */
  name: string;
  /** The file that holds or declares it. */
  file: string;
}

/** The patches of patch-package, which a script applies after the install. */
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
