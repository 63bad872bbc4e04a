import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument, stringsOf } from '../../project/documents';
import { isPublishable } from '../../project/manifest';
import { LOCKFILES } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { replaceFile } from '../../project/replacement';
import { splitName } from '../../tree/lockfile/graph';
import { parseLockfile } from '../../tree/lockfile/read';
import { vendored, type Target } from '../model/target';
import type { Manager, Override } from './manager';
import { limitOfUpdating, omitting, RESOLUTIONS, when } from './shared';

/** Yarn 1. It can't write its lockfile without installing, but it downloads all before it links. */
export function yarnClassic({ root, workspaces }: Project, version: string): Manager {
  const integrity = join(root, 'node_modules/.yarn-integrity');
  const lastFlags = (): string[] => stringsOf(readDocument(integrity)?.flags);

  return {
    name: 'yarn',
    version,
    oldest: '1.0.0',
    lockfiles: LOCKFILES.yarn,
    frozenBy: { file: '.yarnrc', lines: /^\s*"?--(?:[\w*]+\.)?(?:frozen|pure)-lockfile\b.*$/gm },

    places: [RESOLUTIONS],
    overrides,
    // A resolution reaches neither the root's own dependency nor an alias.
    outOfReach: ({ key, library, covered }, draft) =>
      draft.manifestsOf(
        covered.filter(({ dependent }) => dependent.workspace?.isRoot || key !== library.name),
      ),

    commands({ omitted }) {
      const install = [
        ...['install', '--non-interactive', '--ignore-scripts'],
        ...when(omitted.includes('dev'), '--production'),
        ...when(omitted.includes('optional'), '--ignore-optional'),
      ];
      return { install, check: [...install, '--frozen-lockfile'] };
    },
    routineFlags: ['--non-interactive'],
    omitted: () =>
      omitting(lastFlags().includes('production'), lastFlags().includes('ignoreOptional')),
    // It notes our --ignore-scripts, and "yarn check --integrity" would then fail.
    protectState() {
      const wasBuilt = existsSync(integrity) && !lastFlags().includes('ignoreScripts');
      return () => {
        const state = wasBuilt && readDocument(integrity);
        if (!state) return;
        const flags = lastFlags().filter((flag) => flag !== 'ignoreScripts');
        replaceFile(integrity, Buffer.from(JSON.stringify({ ...state, flags }, null, 2)));
      };
    },

    mismatches(draft) {
      const lockfile = parseLockfile(root, 'yarn');
      const evidence = lockfile
        ? lockfile.__metadata && 'yarn.lock'
        : draft.read('.yarnrc.yml') && '.yarnrc.yml';
      return [
        Boolean(evidence) &&
          `${evidence} is from a later Yarn, and Yarn 1 would install in its own way. Use the project's Yarn, such as with "corepack enable".`,
      ];
    },
    limits: (targets, draft) => [
      '"yarn check" and "yarn outdated" report each shim as a wrong version. "yarn check --integrity" still works.',
      vendored(targets).length > 0 &&
        isPublishable(draft.readDocument('package.json')) &&
        limitOfUpdating('yarn upgrade'),
      workspaces.length > 1 &&
        '"yarn add" and "yarn remove" inside a workspace ignore resolutions, and bring the originals back. Run "yarn install" in the root afterwards.',
    ],
  };
}

function overrides({ key, covered, uncovered }: Target, value: string): Override[] {
  if (uncovered.length === 0) return [[[key], value]];
  // A workspace is a dependent like any other.
  return covered
    .filter(({ dependent }) => !dependent.workspace?.isRoot)
    .map(({ dependent: { name }, path }) => {
      // A selector can't name a version, so two versions of one dependent are told apart by their paths.
      const isAmbiguous = uncovered.some(({ dependent }) => dependent.name === name);
      const steps = isAmbiguous ? path.slice(1).map((label) => splitName(label)[0]) : ['**', name];
      return [[[...steps, key].join('/')], value];
    });
}
