import { join } from 'node:path';
import { declaredIn, DEPENDENCY_FIELDS } from '../../project/manifest';
import { LOCKFILES } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { splitName } from '../../tree/lockfile/graph';
import type { Patch } from '../../project/patches';
import type { Manager } from './manager';
import { byDependent, missedByDependent, RESOLUTIONS } from './shared';

/** Yarn 3 and later, with node_modules or Plug'n'Play. It downloads all before it links. */
export function yarnBerry(_: Project, version: string): Manager {
  return {
    name: 'yarn',
    version,
    oldest: '3.0.0',
    lockfiles: LOCKFILES.yarn,
    installFiles: {
      shared: ['.pnp.cjs', '.pnp.data.json', '.pnp.loader.mjs'],
      local: ['.yarn/install-state.gz'],
      cache: '.yarn/cache',
    },

    places: [RESOLUTIONS],
    overrides: (target, value) =>
      byDependent(target, value, (found) => `${found.name}@npm:${found.version}/`),
    outOfReach: missedByDependent,

    commands: ({ isLockfileOnly }) => ({
      resolve: ['install', '--no-immutable', '--mode=update-lockfile'],
      install: ['install', '--no-immutable', '--mode=skip-build'],
      check: isLockfileOnly ? undefined : ['install', '--immutable', '--mode=skip-build'],
    }),
    routineFlags: ['--no-immutable'],
    installsAll: true,
  };
}

export function yarnPatches({ workspaces }: Project): Patch[] {
  return workspaces.flatMap(({ folder, manifest }) =>
    declaredIn(manifest, [...DEPENDENCY_FIELDS, 'resolutions'])
      .filter(([, range]) => range.startsWith('patch:'))
      .map(([, range]) => ({
        name: splitName(range.slice('patch:'.length))[0],
        file: join(folder, 'package.json'),
      })),
  );
}
