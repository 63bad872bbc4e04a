// Where each package manager keeps its overrides.
import { join } from 'node:path';
import semver from 'semver';
import { isDocument, readDocument, sectionOf, type Document } from '../project/documents';
import { PNPM_WORKSPACE, type Project } from '../project/project';
import type { Edit } from '../text/edit';
import { UserError } from '../user-error';
import type { Manager } from './manager';

export interface Place {
  file: string;
  path: string[];
}

const OVERRIDES: Place = { file: 'package.json', path: ['overrides'] };
const RESOLUTIONS: Place = { file: 'package.json', path: ['resolutions'] };
const PNPM_JSON: Place = { file: 'package.json', path: ['pnpm', 'overrides'] };
const PNPM_YAML: Place = { file: PNPM_WORKSPACE, path: ['overrides'] };

const READ_BY: Record<Manager['name'], Place[]> = {
  npm: [OVERRIDES],
  pnpm: [PNPM_JSON, RESOLUTIONS, PNPM_YAML],
  yarn: [RESOLUTIONS],
  bun: [OVERRIDES, RESOLUTIONS],
};

/** The place to add to. Where one place hides another, that is the one in use already. */
export function placeOfOverrides({ root }: Project, { name, version }: Manager): Place {
  if (name === 'pnpm' && semver.gte(version, '11.0.0')) return PNPM_YAML;
  const readsYaml = name === 'pnpm' && semver.gte(version, '10.5.0');
  const places = READ_BY[name].filter((place) => place !== PNPM_YAML || readsYaml);
  const inUse = places.find((place) => Object.keys(overridesIn(root, place)).length > 0);
  if (inUse) return inUse;
  return readsYaml && readDocument(join(root, PNPM_WORKSPACE)) ? PNPM_YAML : (places[0] as Place);
}

/** Refuses to go on if the user overrides one of these packages themselves. */
export function assertNoOwnOverride(
  { root }: Project,
  manager: Manager,
  keys: string[],
  ours: Edit[],
): void {
  for (const place of READ_BY[manager.name]) {
    for (const path of listPaths(overridesIn(root, place), place.path)) {
      const isOurs = ours.some(
        (edit) => edit.file === place.file && edit.path.join('\n') === path.join('\n'),
      );
      const target = targetOf(path.at(-1));
      if (isOurs || !keys.includes(target)) continue;
      throw new UserError(
        `${join(root, place.file)} has an override of its own for ${target}, at "${path.join('.')}". Remove it, or name only the other libraries to swap.`,
      );
    }
  }
}

function overridesIn(root: string, { file, path }: Place): Document {
  return path.reduce<Document>(sectionOf, readDocument(join(root, file)) ?? {});
}

function listPaths(overrides: Document, path: string[]): string[][] {
  return Object.entries(overrides).flatMap(([key, value]) => [
    [...path, key],
    ...(isDocument(value) ? listPaths(value, [...path, key]) : []),
  ]);
}

/** The package that a selector such as `a>b@1`, `a/b` or `b@>=1` is about. */
function targetOf(selector = ''): string {
  const last = selector.split(/(?<![ |@])>(?!=)/).at(-1) ?? '';
  return /(?:^|\/)((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?$/.exec(last.trim())?.[1] ?? '';
}
