// What must be set in the manifests so that the covered uses of one name get the shim, and no others.
import { posix } from 'node:path';
import semver from 'semver';
import { DEPENDENCY_FIELDS, sectionOf } from '../project/documents';
import { relativePath } from '../project/files';
import type { Project, Workspace } from '../project/project';
import type { Setting } from '../text/edit';
import type { Use } from '../tree/uses';
import type { Manager } from './manager';
import { placeOfOverrides } from './overrides';
import { specifierOf, type Source } from './source';

export interface Target {
  /** The name that dependents load it by. */
  key: string;
  source: Source;
  covered: Use[];
  /** Uses of the same name that an override could reach, and must not. */
  uncovered: Use[];
}

export function settingsFor(project: Project, manager: Manager, target: Target): Setting[] {
  const isMixed = target.uncovered.length > 0;
  const direct = target.covered.flatMap(({ dependent }) => dependent.workspace ?? []);
  // npm refuses an override that differs from a direct dependency, and Yarn 1 ignores it there.
  // Elsewhere the project's own ranges can stay, which is better for one that is published.
  const rewritesDirect = isMixed || manager.kind === 'npm' || manager.kind === 'yarn';
  const dependencies = rewritesDirect
    ? direct.flatMap((workspace) => rewriteDirect(project, workspace, target))
    : [];

  const [anchor, overrides] =
    manager.kind === 'npm' ? npmOverrides(project, target) : [[], otherOverrides(manager, target)];
  const { file, path } = placeOfOverrides(project, manager);
  return [
    ...dependencies,
    ...anchor,
    ...[...new Map(overrides)].map(([selector, value]) => ({
      file,
      path: [...path, selector],
      value,
    })),
  ];
}

function rewriteDirect(
  { root }: Project,
  workspace: Workspace,
  { key, source }: Target,
): Setting[] {
  const folder = relativePath(root, workspace.folder);
  return fieldsWith(workspace, key).map((field) => ({
    file: posix.join(folder, 'package.json'),
    path: [field, key],
    value: specifierOf(source, folder),
  }));
}

function fieldsWith({ manifest }: Workspace, key: string): string[] {
  return DEPENDENCY_FIELDS.filter((field) => Object.hasOwn(sectionOf(manifest, field), key));
}

type Override = [selector: string, value: string];

/**
 * npm can't resolve a relative `file:` override. It can refer to a dependency of the root, as
 * `$name`, so that gets one if it has none: the anchor.
 */
function npmOverrides(
  { workspaces: [root] }: Project,
  target: Target,
): [anchor: Setting[], Override[]] {
  const { key, source, covered, uncovered } = target;
  const isDeclared = fieldsWith(root, key).length > 0;
  const isRootUncovered = uncovered.some(({ dependent }) => dependent.workspace === root);
  const needsAnchor = !isDeclared && source.tarball !== undefined;
  const anchor = needsAnchor
    ? [{ file: 'package.json', path: ['devDependencies', key], value: specifierOf(source) }]
    : [];
  const value = needsAnchor || (isDeclared && !isRootUncovered) ? `$${key}` : specifierOf(source);
  if (uncovered.length === 0) return [anchor, [[key, value]]];

  // A selector matches each range that it intersects, and the first match wins. So an uncovered
  // copy whose range also allows a covered version is first pinned where it is.
  const versions = covered
    .filter(({ dependent }) => !dependent.workspace)
    .map(({ installed }) => installed.version);
  const pinned = uncovered
    .filter(
      ({ dependent, range = '' }) =>
        !dependent.workspace && versions.some((version) => semver.satisfies(version, range)),
    )
    .map(({ installed: { version } }): Override => [`${key}@${version}`, version]);
  return [
    anchor,
    [...pinned, ...versions.map((version): Override => [`${key}@${version}`, value])],
  ];
}

function otherOverrides(
  { kind }: Manager,
  { key, source, covered, uncovered }: Target,
): Override[] {
  const value = specifierOf(source);
  if (uncovered.length === 0) return [[key, value]];
  return covered
    .filter(({ dependent }) => !dependent.workspace)
    .map(({ dependent: { name, version } }): Override => {
      if (kind === 'yarn') return [`**/${name}/${key}`, value];
      return [
        kind === 'yarn-berry' ? `${name}@npm:${version}/${key}` : `${name}@${version}>${key}`,
        value,
      ];
    });
}
