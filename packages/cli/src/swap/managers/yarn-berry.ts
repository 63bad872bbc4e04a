import { join } from 'node:path';
import semver from 'semver';
import { sectionOf } from '../../project/documents';
import { declaredIn, DEPENDENCY_FIELDS } from '../../project/manifest';
import { LOCKFILES } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { splitName } from '../../tree/lockfile/graph';
import { parseLockfile } from '../../tree/lockfile/read';
import type { Patch } from '../../project/patches';
import type { Manager } from './manager';
import { byDependent, missedByDependent, RESOLUTIONS } from './shared';

/** The releases that write each format of lockfile. They convert any other, and may add to .yarnrc.yml. */
const RELEASES_BY_FORMAT: Record<string, string> = {
  4: '3.0',
  5: '3.1',
  6: '3.2 - 3.8',
  8: '4.0 - 4.13',
  9: '4.14',
  10: '>=4.15',
};

/** Yarn 3 and later, with node_modules or Plug'n'Play. It downloads all before it links. */
export function yarnBerry({ root }: Project, version: string): Manager {
  return {
    name: 'yarn',
    version,
    oldest: '3.0.0',
    lockfiles: LOCKFILES.yarn,
    installFiles: {
      shared: ['.pnp.cjs', '.pnp.data.json', '.pnp.loader.mjs'],
      local: ['.yarn/install-state.gz', '.yarnrc.yml'],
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

    mismatches(draft) {
      const lockfile = parseLockfile(root, 'yarn') ?? {};
      const releases = RELEASES_BY_FORMAT[String(sectionOf(lockfile, '__metadata').version)];
      const isClassic =
        Object.keys(lockfile).length > 0
          ? !lockfile.__metadata
          : draft.read('.yarnrc') && !draft.read('.yarnrc.yml');
      return [
        isClassic && 'this project is installed with Yarn 1, and would be converted. Use Yarn 1.',
        releases &&
          !semver.satisfies(version, releases) &&
          `yarn.lock is from Yarn ${releases}, and would be converted. Use that Yarn, or upgrade the project first: run "yarn install", and commit the result.`,
      ];
    },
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
