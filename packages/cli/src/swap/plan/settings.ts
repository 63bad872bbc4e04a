// What must be set in the manifests so that the covered uses of one name get the shim, and no others.
import { join, posix } from 'node:path';
import { wayOff } from '../../libraries';
import {
  DEPENDENCY_FIELDS,
  fieldsWith,
  isPublishable,
  publishesDependency,
} from '../../project/manifest';
import type { Setting } from '../../text/edit';
import { UserError } from '../../user-error';
import type { Draft } from '../model/draft';
import type { Manager } from '../managers/manager';
import { placeInUse } from '../managers/shared';
import { specifierOf } from './source';
import { ships, type Target } from '../model/target';

/** A refusal that `"private": true` in the root's manifest would lift. */
export class PublishableRootError extends UserError {
  /** @param wayOut What to do if the package is indeed published. */
  constructor(
    message: string,
    readonly wayOut: string,
  ) {
    super(message);
  }
}

/** `draft` has the manifests as they are without a swap. */
export function settingsFor(draft: Draft, manager: Manager, target: Target): Setting[] {
  const value = specifierOf(target.source, manager);
  const direct = [
    ...manager
      .outOfReach(target, draft)
      .flatMap((file) => rewriteDirect(draft, manager, file, target)),
    ...(manager.mustDepend?.(target, draft) ?? []).flatMap((file) =>
      addDirect(draft, manager, file, target),
    ),
  ];
  const places = manager.placesToWrite?.(draft) ?? [placeInUse(manager.places, draft)];
  const overrides = manager.overrides(target, value, draft);
  return [
    ...direct,
    ...(direct.some((setting) => setting.file === 'package.json')
      ? []
      : keepInPrune(draft, target, value)),
    ...places.flatMap(({ file, path }) =>
      overrides.map(([selector, value]) => ({ file, path: [...path, ...selector], value })),
    ),
  ];
}

/** `turbo prune` copies a file that the root depends on, and none that only an override names. */
function keepInPrune(draft: Draft, { source }: Target, value: string): Setting[] {
  if (!source.tarball || !(draft.read('turbo.json') ?? draft.read('turbo.jsonc'))) return [];
  return [{ file: 'package.json', path: ['devDependencies', source.shim], value }];
}

function rewriteDirect(
  draft: Draft,
  manager: Manager,
  file: string,
  { key, source, library, covered }: Target,
): Setting[] {
  const manifest = draft.readDocument(file);
  if (source.tarball && publishesDependency(manifest, key)) {
    const isRoot = file === 'package.json';
    const own = covered.find(({ dependent }) => dependent.workspace) ?? covered[0];
    const wayOut = wayOff(library.name, own?.installed.version ?? '');
    const message = `${join(draft.root, file)} can be published. With ${manager.name}, a swap has to point its dependency on ${key} at a file of yours, and nobody could then install the package. If you never publish it, set "private": true${isRoot ? ', or pass --private' : ''}. If you do: ${wayOut}`;
    throw isRoot ? new PublishableRootError(message, wayOut) : new UserError(message);
  }
  const value = specifierOf(source, manager, posix.dirname(file));
  return fieldsWith(manifest, key, DEPENDENCY_FIELDS).map((field) => ({
    file,
    path: [field, key],
    value,
  }));
}

function addDirect(
  draft: Draft,
  manager: Manager,
  file: string,
  { key, source, covered }: Target,
): Setting[] {
  const manifest = draft.readDocument(file);
  if (fieldsWith(manifest, key, DEPENDENCY_FIELDS).length > 0) return [];
  // Tools such as "npm sbom --omit dev" leave out a development dependency, even one that ships. But
  // the users of a published package could not install it as any other kind.
  const field = ships(covered) && !isPublishable(manifest) ? 'dependencies' : 'devDependencies';
  return [{ file, path: [field, key], value: specifierOf(source, manager, posix.dirname(file)) }];
}
