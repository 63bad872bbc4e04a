import { join, posix } from 'node:path';
import semver from 'semver';
import { readDocument, sectionOf } from '../../project/documents';
import { readTextIfExists, relativePath } from '../../project/files';
import { publishesDependency } from '../../project/manifest';
import { lockfileOf } from '../../project/package-manager';
import { PNPM_WORKSPACE, type Project } from '../../project/project';
import { identify } from '../../tree/lockfile/graph';
import { parseLockfile } from '../../tree/lockfile/read';
import { labelOf } from '../../tree/package';
import type { Draft } from '../model/draft';
import type { Patch } from '../../project/patches';
import { transitive, vendored, type Target } from '../model/target';
import type { IsStale, Manager, OptionalMessages } from './manager';
import {
  groundwork,
  hasRules,
  IN_JSON,
  IN_YAML,
  limitsOfPlaces,
  placesToWrite,
  READS_YAML,
  releasesInUse,
} from './pnpm-places';
import {
  byDependent,
  limitOfUpdating,
  missedByDependent,
  omitting,
  OR_REGISTRY,
  patchedDependencies,
  RESOLUTIONS,
  when,
} from './shared';

/** Settings of .npmrc that shape an install, and that pnpm 11 reads only from pnpm-workspace.yaml. */
const MOVED_TO_YAML =
  /^\s*(node-linker|shamefully-hoist|(?:public-)?hoist(?:-[a-z]+)*|auto-install-peers|strict-peer-dependencies|(?:link|inject)-workspace-packages|shared-workspace-lockfile|resolution-mode|dedupe-[a-z-]+|virtual-store-dir|minimum-release-age)\b/m;

/** The flags of `install` that `store add` takes too. */
const STORE_FLAG = /^--(?:registry=|store-dir=|config\.|offline$)/;

export function pnpm(project: Project, version: string): Manager {
  const { root, workspaces } = project;
  const is = (range: string): boolean => semver.satisfies(version, range);
  const breaksDeploy = (targets: Target[]): boolean =>
    is('>=12') && vendored(targets).some(({ covered }) => transitive(covered).length > 0);

  return {
    name: 'pnpm',
    version,
    oldest: '8.0.0',
    // Each package can have its own.
    lockfiles: workspaces.map(({ folder }) =>
      posix.join(relativePath(root, folder), 'pnpm-lock.yaml'),
    ),

    // pnpm 10 reads only the first of these that has entries. pnpm 11 reads only the last.
    places: [IN_JSON, RESOLUTIONS, IN_YAML],
    placesToWrite: (draft) => placesToWrite(project, version, draft),
    groundwork: (draft) => groundwork(placesToWrite(project, version, draft), draft),
    overrides: (target, value) => byDependent(target, value, (found) => `${labelOf(found)}>`),
    outOfReach: missedByDependent,
    // pnpm 12 applies no override to a peer of the project's own, unless a dependency takes its place.
    mustDepend: ({ covered }, draft) => (is('>=12') ? draft.manifestsOf(covered) : []),

    commands({ isLockfileOnly, omitted }) {
      const isLocked = lockfileOf(root, 'pnpm') !== undefined;
      const flags = [
        '--ignore-scripts',
        '--config.confirm-modules-purge=false',
        ...when(isLocked, '--config.lockfile=true'),
        ...when(omitted.includes('dev'), '--prod'),
        ...when(omitted.includes('optional'), '--no-optional'),
      ];
      const install = ['install', '--no-frozen-lockfile', ...flags];
      const check = [
        'install',
        '--frozen-lockfile',
        ...flags,
        ...when(isLockfileOnly, '--lockfile-only'),
      ];
      return {
        resolve: [...install, '--lockfile-only'],
        // An install unlinks the old packages first, and then takes the broken tree for up to date.
        download: (packages, userFlags) => [
          ...['store', 'add', ...packages.map(labelOf), '--config.prefer-offline=true'],
          ...userFlags.filter((flag) => STORE_FLAG.test(flag)),
        ],
        install,
        check: isLocked ? check : undefined,
      };
    },
    routineFlags: [
      '--no-frozen-lockfile',
      '--config.confirm-modules-purge=false',
      '--config.lockfile=true',
      '--config.prefer-offline=true',
    ],
    omitted() {
      const included = sectionOf(
        readDocument(join(root, 'node_modules/.modules.yaml')),
        'included',
      );
      return omitting(included.devDependencies === false, included.optionalDependencies === false);
    },
    ...(is('>=11') && { dropFromLockfile }),

    mismatches: (draft) => mismatches(project, version, draft),
    refusals(targets) {
      if (vendored(targets).length === 0) return [];
      const deploys = setting(root, 'injectWorkspacePackages');
      return [
        deploys &&
          is('<11') &&
          !setting(root, 'forceLegacyDeploy') &&
          `This workspace is set up for "pnpm deploy", which in pnpm ${version} fails on a vendored tarball. Set "forceLegacyDeploy: true" in ${PNPM_WORKSPACE}, use pnpm 11, ${OR_REGISTRY}.`,
        deploys &&
          breaksDeploy(targets) &&
          `This workspace is set up for "pnpm deploy", which in pnpm ${version} gives no vendored tarball to a dependency. Use pnpm 11, ${OR_REGISTRY}.`,
        is('<11') &&
          setting(root, 'sharedWorkspaceLockfile') === false &&
          `With a lockfile for each package, pnpm ${version} can't find a vendored tarball. Use pnpm 11, share the lockfile, ${OR_REGISTRY}.`,
      ];
    },
    limits: (targets, draft) => [
      ...limitsOfPlaces(targets, draft),
      is('<11') &&
        vendored(targets).some(({ key, covered }) =>
          draft
            .manifestsOf(covered)
            .some((file) => publishesDependency(draft.readDocument(file), key)),
        ) &&
        limitOfUpdating('pnpm update'),
      workspaces.length > 1 &&
        breaksDeploy(targets) &&
        `"pnpm deploy" fails in pnpm ${version} for a package whose dependencies use a vendored shim. It works in pnpm 11, and with --from-registry.`,
    ],
  };
}

function mismatches(project: Project, version: string, draft: Draft): OptionalMessages {
  const is = (range: string): boolean => semver.satisfies(version, range);
  const format = Math.floor(Number(parseLockfile(project.root, 'pnpm')?.lockfileVersion));
  const inUse = releasesInUse(project);
  const older = inUse.find((release) => semver.lt(release, READS_YAML));
  const [inYaml] = Object.keys(draft.readDocument(PNPM_WORKSPACE)).filter(
    (key) => !/^(?:packages|catalogs?)$/.test(key),
  );
  // A project that has moved to pnpm 11 already does not miss what it has left behind.
  const ignored =
    is('>=11') && !inUse.some((release) => semver.major(release) >= 11) && settingBefore11(draft);
  return [
    format === 6 &&
      is('>=9') &&
      'pnpm-lock.yaml is from pnpm 8, and would be converted. Use pnpm 8.',
    format === 9 && is('<9') && 'pnpm-lock.yaml is from pnpm 9 or later. Use that.',
    is('<12') &&
      hasRules(draft.sectionAt(IN_YAML)) &&
      `"overrides.rules" in ${PNPM_WORKSPACE} needs pnpm 12. Use that.`,
    is(`<${READS_YAML}`) &&
      inYaml &&
      `it would ignore "${inYaml}" in ${PNPM_WORKSPACE}. Use pnpm ${READS_YAML} or later.`,
    ignored &&
      `it would ignore ${ignored}. Use pnpm 10, or move that to ${PNPM_WORKSPACE} and install first.`,
    is('>=11') &&
      older &&
      `this project is installed with pnpm ${older}, which can't read the overrides of pnpm 11. Use pnpm ${older}.`,
  ];
}

/** One of the project's settings that is in a place where pnpm 11 no longer looks. */
function settingBefore11(draft: Draft): string | undefined {
  const inManifest = ['pnpm', 'resolutions'].find((field) =>
    draft.hasEntries({ file: 'package.json', path: [field] }),
  );
  if (inManifest) return `the "${inManifest}" field of package.json`;
  const [, inNpmrc] = MOVED_TO_YAML.exec(draft.readText('.npmrc') ?? '') ?? [];
  return inNpmrc && `"${inNpmrc}" in .npmrc`;
}

export function pnpmPatches({ root, workspaces: [{ manifest }] }: Project): Patch[] {
  const settings = join(root, PNPM_WORKSPACE);
  return [
    ...patchedDependencies(join(root, 'package.json'), sectionOf(manifest, 'pnpm')),
    ...patchedDependencies(settings, readDocument(settings)),
  ];
}

/** pnpm 11 refuses a lockfile in which a package depends on a file that no override names any more. */
function dropFromLockfile(text: string, isStale: IsStale): string {
  return text.replace(
    /^ {6}(?!specifier:|version:)\S+: (\S+@file:.*)\r?\n/gm,
    (line, source: string) => {
      const { name, version } = identify({ name: '', version: '', source, dependencies: [] });
      return isStale(name, version) ? '' : line;
    },
  );
}

/** A boolean from pnpm-workspace.yaml or, spelled with dashes, from .npmrc. */
function setting(root: string, name: string): boolean | undefined {
  const inYaml = readDocument(join(root, PNPM_WORKSPACE))?.[name];
  if (typeof inYaml === 'boolean') return inYaml;
  const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const line = new RegExp(`^\\s*${dashed}\\s*=\\s*(true|false)`, 'm');
  const value = line.exec(readTextIfExists(join(root, '.npmrc')) ?? '')?.[1];
  return value === undefined ? undefined : value === 'true';
}
