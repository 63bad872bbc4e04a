import { statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import type { Library } from '../../libraries';
import { sectionOf, type Document } from '../../project/documents';
import { readIfExists } from '../../project/files';
import {
  ALL_FIELDS,
  bundles,
  declaredIn,
  DEPENDENCY_FIELDS,
  isPublishable,
} from '../../project/manifest';
import { lockfileOf, LOCKFILES } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { replaceFile } from '../../project/replacement';
import { lineEndOf } from '../../text/encoding';
import { identify, splitName } from '../../tree/lockfile/graph';
import { lockedPackageAt, modernEntry } from '../../tree/lockfile/npm';
import { parseLockfile } from '../../tree/lockfile/read';
import { labelOf, type Package } from '../../tree/package';
import { isUnderShrinkwrap, OBEYS_SHRINKWRAPS } from '../../tree/shrinkwraps';
import type { Use } from '../../tree/uses';
import type { Draft } from '../model/draft';
import { ships, transitive, vendored, type Target } from '../model/target';
import type { IsStale, Manager, Override, TarballIdentity } from './manager';
import { limitOfAdding, omitFlags, OR_REGISTRY, OVERRIDES, when } from './shared';

export function npm({ root, workspaces }: Project, version: string): Manager {
  const is = (range: string): boolean => semver.satisfies(version, range);
  const lockfile = lockfileOf(root, 'npm');
  const shrinkwrap = lockfile === 'npm-shrinkwrap.json' && join(root, lockfile);

  return {
    name: 'npm',
    version,
    oldest: '8.3.0',
    lockfiles: LOCKFILES.npm,

    places: [OVERRIDES],
    // After it has respelled a path, a dependency and its override would differ.
    hasBarePaths: true,
    tarballIdentity,
    // npm 10 ignores a selector with a range when the override is an alias.
    overrides: (target, value, draft) =>
      overrides(target, value, draft, Boolean(target.source.tarball) || is('>=11')),
    outOfReach({ key, library, source, covered }, draft) {
      // npm refuses an override that differs from the root's own dependency, even when that is a shim
      // which the user installed by hand. And npm 10 applies no override to a workspace.
      const hasOwnShim = declaredIn(draft.readDocument('package.json'), DEPENDENCY_FIELDS).some(
        ([name, specifier]) => name === key && specifier.includes(library.shim),
      );
      const isMissed = ({ dependent, range = '' }: Use): boolean =>
        dependent.workspace?.isRoot ||
        (is('<11') && !semver.satisfies(source.tarball?.version ?? '', range));
      return [...when(hasOwnShim, 'package.json'), ...draft.manifestsOf(covered.filter(isMissed))];
    },
    // It looks for an override's tarball beside the dependent, unless the root has that tarball. And
    // it applies no override to a peer of the project's own, unless a dependency takes its place.
    mustDepend: ({ source, covered }, draft) =>
      source.tarball ? ['package.json'] : draft.manifestsOf(covered),

    commands(scope) {
      // The project's `package-lock` and `save` settings must not make or skip a lockfile.
      const lock = lockfile ? ['--package-lock', '--save'] : ['--no-package-lock'];
      const flags = ['--ignore-scripts', '--no-audit', '--no-fund', ...lock, ...omitFlags(scope)];
      return {
        resolve: ['install', ...flags, '--package-lock-only'],
        install: ['install', ...flags],
        // An older npm empties node_modules even in a dry run.
        check: lockfile && is('>=10.8') ? ['ci', '--dry-run', ...flags] : undefined,
      };
    },
    routineFlags: ['--no-audit', '--no-fund', '--package-lock', '--save'],
    advice: [
      /\bERESOLVE\b/,
      'If you install with a flag, pass it on after "--", as in "-- --legacy-peer-deps"',
    ],
    // Even when it only updates the lockfile, npm records the new tree as installed.
    protectState: (args) =>
      args.includes('install') && !args.includes('--package-lock-only')
        ? undefined
        : keepAsIs(join(root, 'node_modules/.package-lock.json')),
    dropFromLockfile: (text, isStale) => dropFromLockfile(text, isStale, is(OBEYS_SHRINKWRAPS)),
    // Without a lockfile, it goes by what is installed. And in a monorepo the shim has the original's
    // version, so npm takes one for the other once any folder is newer than its record of the install.
    leavesOldCopies: !lockfile || workspaces.length > 1,
    // It can't check a tarball in a lockfile of version 1. Version 2 still serves npm 6.
    async upgradeLockfile({ draft, record }, { resolve }) {
      if (!lockfile || draft.readDocument(lockfile).lockfileVersion !== 1) return;
      record.lockfileVersion = 1;
      await resolve(['--lockfile-version=2']);
    },
    unswapFlags: ({ lockfileVersion }) =>
      when(lockfileVersion, `--lockfile-version=${lockfileVersion}`),

    mismatches: () => [
      parseLockfile(root, 'npm')?.lockfileVersion === 4 &&
        is('<12') &&
        `${lockfile} has format 4, which needs npm 12. Use that.`,
    ],
    refusals(targets, draft) {
      const shims = vendored(targets);
      // The root's own copy takes the one place from which npm can hand a tarball to dependents.
      const own = shims
        .flatMap(({ uncovered }) => uncovered)
        .find(({ dependent }) => dependent.workspace?.isRoot);
      // Before npm 12, a dependent inside the root's bundle doesn't find the root's tarball.
      const bundled = shims
        .flatMap(({ covered }) => transitive(covered))
        .flatMap(({ key, path: [, top = ''] }) => [splitName(top)[0], key])
        .find((name) => is('<12') && bundles(workspaces[0].manifest, name));
      return [
        shrinkwrap &&
          is('>=12') &&
          `npm ${version} no longer reads ${shrinkwrap}. Rename it to package-lock.json.`,
        shrinkwrap &&
          shims.length > 0 &&
          isPublishable(draft.readDocument('package.json')) &&
          `${shrinkwrap} is published with this package, and would send its users to a file of yours. Rename it to package-lock.json, or set "private": true if you never publish.`,
        own &&
          `This project depends on ${labelOf(own.installed)}, and npm can't give other packages a vendored shim beside that. Upgrade it to ${own.library.covered}, ${OR_REGISTRY}.`,
        bundled &&
          `${join(root, 'package.json')} bundles ${bundled}, and npm ${version} finds no vendored shim from inside a bundle. Take it out of "bundleDependencies", use npm 12, or name only the other libraries to swap.`,
      ];
    },
    limits(targets, draft) {
      const shims = vendored(targets);
      const names = shims.map(({ key }) => key);
      const devDependencies = sectionOf(draft.readDocument('package.json'), 'devDependencies');
      const unlisted = shims
        .filter(({ key, covered }) => ships(covered) && key in devDependencies)
        .map(({ key }) => key);
      return [
        shims.some(({ covered }) =>
          covered.some(({ dependent }) => !dependent.workspace?.isRoot),
        ) &&
          `Other packages get ${names.join(', ')} through the root package.json. After "npm rm ${names[0]}", or a merge that takes a lockfile from before the swap, run "causeway swap" again.`,
        limitOfAdding('npm', targets),
        unlisted.length > 0 &&
          `"npm sbom --omit dev" leaves out the shim of ${unlisted.join(', ')}, though it ships, because the root has it as a development dependency. Add it to that list, or run "npm sbom" without --omit.`,
      ];
    },
  };
}

/** Restores the file's time as well, since npm trusts the file only while no installed folder is newer. */
function keepAsIs(path: string): (() => void) | undefined {
  const bytes = readIfExists(path);
  if (!bytes) return undefined;
  const { atime, mtime } = statSync(path);
  return () => {
    replaceFile(path, bytes);
    utimesSync(path, atime, mtime);
  };
}

/** One override for the covered range, and a pin for each uncovered copy that it would catch too. */
function overrides(target: Target, value: string, draft: Draft, hasRange: boolean): Override[] {
  const { key, library, uncovered } = target;
  // npm applies a selector to each range that it intersects.
  const isCaught = ({ range = '' }: Use): boolean =>
    !hasRange || (semver.validRange(range) !== null && semver.intersects(range, library.covered));
  // A version in a selector also overrides the dependent's own range, which npm refuses at the root.
  const rootRanges = new Map(declaredIn(draft.readDocument('package.json'), ALL_FIELDS));
  const selectorOf = (dependent: Package): string => {
    const { name, version } = dependent;
    const range = rootRanges.get(name) ?? version;
    return range !== version && semver.satisfies(version, range) ? name : labelOf(dependent);
  };
  const pins = uncovered
    .filter(isCaught)
    .map(({ dependent, installed }): Override => [[selectorOf(dependent), key], installed.version]);
  return [[[hasRange ? `${key}@${library.covered}` : key], value], ...pins];
}

/** npm 10 applies no override to a workspace, which then takes the root's copy if its range allows. */
function tarballIdentity({ covered }: Library, uses: Use[]): TarballIdentity | undefined {
  const ranges = uses.flatMap(({ dependent, range = '' }) =>
    dependent.workspace && !dependent.workspace.isRoot && semver.validRange(range) ? range : [],
  );
  if (ranges.length === 0) return undefined;
  const fits = (version: string): number =>
    ranges.filter((range) => semver.satisfies(version, range)).length;
  const [version] = [...`${covered} ${ranges.join(' ')}`.matchAll(/\d+\.\d+\.\d+/g)]
    .map(([candidate]) => candidate)
    .filter((candidate) => semver.satisfies(candidate, covered))
    .sort((a, b) => fits(b) - fits(a) || semver.rcompare(a, b));
  return { version };
}

function dropFromLockfile(text: string, isStale: IsStale, obeysShrinkwraps: boolean): string {
  const lockfile: Document = JSON.parse(text);
  let dropped = 0;
  function drop(section: Document, key: string, location: string, entry: Document): void {
    const locked = lockedPackageAt(location, entry);
    const { name, version } = identify(locked);
    if (entry.link || locked.isLinked || locked.isBundled || !isStale(name, version)) return;
    if (obeysShrinkwraps && isUnderShrinkwrap(lockfile, location)) return;
    Reflect.deleteProperty(section, key);
    dropped++;
  }
  function dropNested(parent: Document, folder: string): void {
    const nested = sectionOf(parent, 'dependencies');
    for (const key of Object.keys(nested)) {
      const location = `${folder}node_modules/${key}`;
      dropNested(sectionOf(nested, key), `${location}/`);
      drop(nested, key, location, modernEntry(sectionOf(nested, key)));
    }
  }

  const packages = sectionOf(lockfile, 'packages');
  for (const location of Object.keys(packages))
    drop(packages, location, location, sectionOf(packages, location));
  dropNested(lockfile, '');
  if (dropped === 0) return text;

  const indent = /^[ \t]+/m.exec(text)?.[0];
  return `${JSON.stringify(lockfile, null, indent)}\n`.replaceAll('\n', lineEndOf(text));
}
