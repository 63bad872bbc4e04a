// Where the overrides go. pnpm 9 reads them from package.json alone, and pnpm 11 from pnpm-workspace.yaml
// alone. They share a lockfile, and each refuses it unless it finds the same overrides as the one that wrote it.
import { join } from 'node:path';
import semver from 'semver';
import { isDocument, readDocument, type Document } from '../../project/documents';
import { PNPM_WORKSPACE, type Project } from '../../project/project';
import type { Setting } from '../../text/edit';
import type { Draft, Place } from '../model/draft';
import type { Target } from '../model/target';
import type { OptionalMessages } from './manager';
import { placeInUse, RESOLUTIONS } from './shared';

export const IN_JSON: Place = { file: 'package.json', path: ['pnpm', 'overrides'] };
export const IN_YAML: Place = { file: PNPM_WORKSPACE, path: ['overrides'] };
/** pnpm 12 also allows `overrides: { unused: warn, rules: { … } }`. */
const IN_RULES: Place = { file: PNPM_WORKSPACE, path: ['overrides', 'rules'] };

/** The first release that reads overrides, and most other settings, from pnpm-workspace.yaml. */
export const READS_YAML = '10.5.1';

/** Both files, so that pnpm 9 to 12 can install, unless the project has chosen one of them itself. */
export function placesToWrite(project: Project, version: string, draft: Draft): Place[] {
  if (hasRules(draft.sectionAt(IN_YAML))) return [IN_RULES];
  const inJson = placeInUse([IN_JSON, RESOLUTIONS], draft);
  if (draft.hasEntries(inJson)) return [semver.major(version) >= 11 ? IN_YAML : inJson];

  const hasOldRelease = [version, ...releasesInUse(project)].some((release) =>
    semver.lt(release, READS_YAML),
  );
  const { packages } = draft.readDocument(PNPM_WORKSPACE);
  // Once there is a workspace file, these releases refuse a plain "pnpm add".
  if (hasOldRelease && !packages) return [IN_JSON];
  // No later release can use its lockfile anyway.
  if (semver.major(version) < 9) return [IN_JSON];

  const pinned = releaseNamedIn(project.workspaces[0].manifest);
  const hasLeftPnpm9 =
    draft.hasEntries(IN_YAML) ||
    (hasSettings(draft) && !packages) ||
    (pinned !== undefined && semver.major(pinned) >= 11);
  // pnpm 11 warns of a "pnpm" field on every run, and says nothing of "resolutions".
  return hasLeftPnpm9 ? [IN_YAML] : [RESOLUTIONS, IN_YAML];
}

/** pnpm 9 refuses a workspace file that has settings and no `packages`. */
export function groundwork(places: Place[], draft: Draft): Setting[] {
  const isForPnpm9Too = places.includes(RESOLUTIONS) && places.includes(IN_YAML);
  return isForPnpm9Too && !hasSettings(draft)
    ? [{ file: PNPM_WORKSPACE, path: ['packages'], value: '[]', raw: true }]
    : [];
}

/** `draft` has the manifests as the swap leaves them. */
export function limitsOfPlaces(targets: Target[], draft: Draft): OptionalMessages {
  const overridesIn = (place: Place): string[] => Object.values(draft.sectionAt(place)).map(String);
  const isOurs = (value: string): boolean =>
    targets.some(({ library }) => value.includes(library.shim));
  const [inJson, inYaml] = [[IN_JSON, RESOLUTIONS].flatMap(overridesIn), overridesIn(IN_YAML)];
  const isInBoth = inJson.some(isOurs) && inYaml.some(isOurs);
  const { packages } = draft.readDocument(PNPM_WORKSPACE);
  return [
    isInBoth &&
      `The overrides are in both package.json and ${PNPM_WORKSPACE}, so that pnpm 9 to 12 can install. Each release reads only one of the two, so after you add an override of your own, run "causeway swap" again.`,
    isInBoth &&
      Array.isArray(packages) &&
      packages.length === 0 &&
      `Because of ${PNPM_WORKSPACE}, pnpm 9 needs "pnpm add -w" in place of "pnpm add".`,
    inJson.length > 0 &&
      inJson.every(isOurs) &&
      inYaml.length === 0 &&
      `pnpm 11 and later don't read overrides from package.json, and refuse this lockfile. Before you move to them, install with pnpm ${READS_YAML} or a later 10, and run "causeway swap" again.`,
  ];
}

export function hasRules({ rules, unused }: Document): boolean {
  return isDocument(rules) || /^(?:warn|ignore|error)$/.test(String(unused));
}

/** The releases that the project names as its own, or was last installed with. */
export function releasesInUse({ root, workspaces: [{ manifest }] }: Project): string[] {
  return [manifest, readDocument(join(root, 'node_modules/.modules.yaml'))].flatMap(
    (document) => releaseNamedIn(document) ?? [],
  );
}

function releaseNamedIn(document: Document | undefined): string | undefined {
  return /^pnpm@(\d+\.\d+\.\d+)/.exec(String(document?.packageManager))?.[1];
}

function hasSettings(draft: Draft): boolean {
  return Object.keys(draft.readDocument(PNPM_WORKSPACE)).length > 0;
}
