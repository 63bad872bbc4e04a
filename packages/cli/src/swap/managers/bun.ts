import { join } from 'node:path';
import semver from 'semver';
import { bunPrintsYarnLock, LOCKFILES } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { undoEdit } from '../../text/edit';
import { splitName } from '../../tree/lockfile/graph';
import { parseLockfile } from '../../tree/lockfile/read';
import { labelOf } from '../../tree/package';
import type { Patch } from '../../project/patches';
import type { Plan } from '../model/plan';
import type { IsStale, Manager, Tools } from './manager';
import {
  limitOfAdding,
  byDependent,
  missedByDependent,
  omitFlags,
  OVERRIDES,
  patchedDependencies,
  RESOLUTIONS,
  when,
} from './shared';

export function bun({ root, workspaces: [{ manifest }] }: Project, version: string): Manager {
  const isOld = semver.lt(version, '1.4.0');
  // In a monorepo, an old Bun finds an override's tarball only if the root depends on it, and has it locked.
  const isOldMonorepo = isOld && manifest.workspaces !== undefined;

  return {
    name: 'bun',
    version,
    oldest: '1.2.0',
    lockfiles: [...LOCKFILES.bun, ...when(bunPrintsYarnLock(root), 'yarn.lock')],
    frozenBy: { file: 'bunfig.toml', lines: /^\s*(?:install\.)?frozenLockfile\s*=.*$/gm },

    places: [OVERRIDES, RESOLUTIONS],
    overrides: (target, value) => byDependent(target, value, (found) => `${labelOf(found)}>`),
    outOfReach: missedByDependent,
    mustDepend: ({ source }) => when(isOldMonorepo && source.tarball, 'package.json'),
    // Before 1.4, Bun only takes a tarball whose package has the original's name. We do this for every
    // release, since a teammate may have an older one.
    tarballIdentity: ({ name }) => ({ name }),

    commands(scope) {
      const install = ['install', ...omitFlags(scope), '--ignore-scripts'];
      return {
        resolve: [...install, '--lockfile-only'],
        install,
        check: [...install, '--frozen-lockfile', '--dry-run'],
      };
    },
    routineFlags: [],
    advice: [
      /lockfile is frozen/,
      'Turn "frozenLockfile" and "production" off in your bunfig.toml for this run',
    ],
    leavesOldCopies: isOld,
    ...(isOld && { dropFromLockfile }),
    ...(isOldMonorepo && { prepare: lockTarballs }),

    mismatches() {
      const { lockfileVersion, configVersion } = parseLockfile(root, 'bun') ?? {};
      return [
        isOld &&
          Number(lockfileVersion) >= 2 &&
          `bun.lock has format ${lockfileVersion}, and this release would throw it away. Use Bun 1.4 or later.`,
        semver.lt(version, '1.3.0') &&
          configVersion === 1 &&
          'bun.lock is from Bun 1.3 or later, which installs with other defaults. Use that.',
      ];
    },
    refusals(targets) {
      const [use] = targets.flatMap(({ uncovered }) => uncovered);
      return [
        isOld &&
          use &&
          `Bun ${version} overrides every copy of a package or none, and ${labelOf(use.dependent)} needs ${labelOf(use.installed)}, which is not covered. Upgrade Bun to 1.4 or later, or name only the other libraries to swap.`,
      ];
    },
    limits: (targets) => [
      limitOfAdding('bun', targets),
      isOld &&
        `Bun ${version} keeps originals that are locked or installed. In an older checkout, or after a merge that takes a lockfile from before the swap, run "causeway swap" again.`,
    ],
  };
}

export function bunPatches({ root, workspaces: [{ manifest }] }: Project): Patch[] {
  return patchedDependencies(join(root, 'package.json'), manifest);
}

/** Resolves once with the root's new dependencies, and without the overrides. */
async function lockTarballs({ draft, record }: Plan, tools: Tools): Promise<void> {
  const overrides = record.edits.filter(
    ({ path: [field] }) => field === 'overrides' || field === 'resolutions',
  );
  const manifest = overrides.reduceRight(
    (text, edit) => undoEdit(text, edit) ?? text,
    draft.readText('package.json') ?? '',
  );
  for (const file of record.created) tools.write(file, draft.read(file));
  tools.write('package.json', Buffer.from(manifest));
  await tools.resolve([]);
}

/** Only the nested copies. Without the top one, Bun would throw the whole lockfile away. */
function dropFromLockfile(text: string, isStale: IsStale): string {
  return text.replace(/^ {4}"[^"]+\/[^"]+": \["([^"]+)".*\r?\n/gm, (line, id: string) =>
    isStale(...splitName(id)) ? '' : line,
  );
}
