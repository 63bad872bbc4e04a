import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readIfExists } from '../../project/files';
import { ALL_FIELDS, declaredIn, DEPENDENCY_FIELDS, isPublishable } from '../../project/manifest';
import { manifestsOf, type Project } from '../../project/project';
import { applySetting, type Setting } from '../../text/edit';
import { entryAt, outline } from '../../text/outline';
import type { Use } from '../../tree/uses';
import { UserError } from '../../user-error';
import { Draft } from '../model/draft';
import type { Manager } from '../managers/manager';
import { assertRightRelease } from '../managers/open';
import { assertNoObstacle } from './obstacles';
import type { SwapRecord } from '../model/record';
import { KEEP_TARBALLS, restoreManifests } from '../undo/manifests';
import { settingsFor } from './settings';
import type { Plan } from '../model/plan';
import { findTargets, vendored, type Source, type SourceOf } from '../model/target';

/**
 * Plans from the manifests as they would be with no swap. So a project that is swapped already gets
 * this release's shims and layout, and whatever a package manager has changed since is put right.
 */
export function planSwap(
  project: Project,
  manager: Manager,
  earlier: SwapRecord | undefined,
  uses: Use[],
  sourceOf: SourceOf,
  makesPrivate: boolean,
): Plan {
  const draft = new Draft(project.root);
  if (earlier) restoreManifests(draft, project, earlier);
  assertRightRelease(manager, draft);

  const withOwnRange = (use: Use): Use => {
    const file = draft.manifestOf(use.dependent);
    return file
      ? { ...use, range: new Map(declaredIn(draft.readDocument(file), ALL_FIELDS)).get(use.key) }
      : use;
  };
  // A use that is left with no range is one that the earlier swap added.
  const declared = uses
    .map(withOwnRange)
    .filter(({ dependent, range }) => !dependent.workspace || range !== undefined);
  const targets = findTargets(declared, sourceOf);
  const keys = targets.map(({ key }) => key);

  const record: SwapRecord = {
    manager: manager.name,
    libraries: [...new Set(targets.map(({ library }) => library.name))],
    edits: [],
    ranges: manifestsOf(project).flatMap((file) =>
      declaredIn(draft.readDocument(file), DEPENDENCY_FIELDS)
        .filter(([key]) => keys.includes(key))
        .map(([key, range]) => ({ file, key, range })),
    ),
    created: [],
    lockfiles: [],
    lockfileVersion: earlier?.lockfileVersion,
  };
  const staysPrivate =
    earlier?.edits.some(({ path }) => path[0] === 'private') &&
    project.workspaces[0].manifest.private;
  if (
    (makesPrivate || staysPrivate) &&
    targets.length > 0 &&
    isPublishable(draft.readDocument('package.json'))
  )
    addSetting(draft, record, {
      file: 'package.json',
      path: ['private'],
      value: 'true',
      raw: true,
    });
  assertNoObstacle(project, manager, targets, draft);

  for (const { source } of vendored(targets)) addTarball(draft, record, source);
  const settings = targets.flatMap((target) => settingsFor(draft, manager, target));
  if (settings.length > 0) settings.unshift(...(manager.groundwork?.(draft) ?? []));
  for (const setting of settings) addSetting(draft, record, setting);
  return { targets, draft, record };
}

function addSetting(draft: Draft, record: SwapRecord, setting: Setting): void {
  const { file, path, value } = setting;
  const before = draft.readText(file);
  if (before === undefined) record.created.push(file);
  else if (entryAt(outline(file, before), path)?.string === value) return;
  const { text, edit } = applySetting(before ?? (file.endsWith('.json') ? '{}\n' : ''), setting);
  draft.writeText(file, text);
  record.edits.push(edit);
}

function addTarball(draft: Draft, record: SwapRecord, { tarball }: Source): void {
  if (!tarball || record.created.includes(tarball.file)) return;
  const path = join(draft.root, tarball.file);
  const existing = readIfExists(path);
  if (existing && !hasSameContents(existing, tarball.bytes)) {
    throw new UserError(`${path} is not the shim that its name says. Delete it, and swap again.`);
  }
  // Another zlib packs the same contents differently, and lockfiles hold the checksum of the bytes.
  draft.files.set(tarball.file, existing ?? tarball.bytes);
  record.created.push(tarball.file);
  if (!draft.read(KEEP_TARBALLS.file)) draft.writeText(KEEP_TARBALLS.file, KEEP_TARBALLS.text);
}

function hasSameContents(tarball: Buffer, other: Buffer): boolean {
  try {
    return gunzipSync(tarball).equals(gunzipSync(other));
  } catch {
    return false;
  }
}
