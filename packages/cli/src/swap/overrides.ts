// Where each package manager keeps its overrides.
import { join } from 'node:path';
import { isDocument, sectionOf, type Document } from '../project/documents';
import { PNPM_WORKSPACE } from '../project/project';
import { UserError } from '../user-error';
import type { Draft } from './draft';
import { is, type Manager } from './manager';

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
export function placeOfOverrides(draft: Draft, manager: Manager): Place {
  if (is(manager, 'pnpm', '>=11')) return PNPM_YAML;
  const readsYaml = is(manager, 'pnpm', '>=10.5');
  const places = READ_BY[manager.name].filter((place) => place !== PNPM_YAML || readsYaml);
  const inUse = places.find((place) => Object.keys(overridesIn(draft, place)).length > 0);
  if (inUse) return inUse;
  return readsYaml && draft.read(PNPM_WORKSPACE) ? PNPM_YAML : (places[0] as Place);
}

/** Refuses to go on if the user overrides one of these packages themselves. */
export function assertNoOwnOverride(draft: Draft, manager: Manager, keys: string[]): void {
  for (const place of READ_BY[manager.name]) {
    for (const path of listPaths(overridesIn(draft, place), place.path)) {
      const target = targetOf(path.at(-1));
      if (!keys.includes(target)) continue;
      throw new UserError(
        `${join(draft.root, place.file)} has an override of its own for ${target}, at "${path.join('.')}". Remove it, or name only the other libraries to swap.`,
      );
    }
  }
}

function overridesIn(draft: Draft, { file, path }: Place): Document {
  return path.reduce<Document>(sectionOf, draft.readDocument(file));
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
