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

type Override = [selector: string, value: string];

export function settingsFor(project: Project, manager: Manager, target: Target): Setting[] {
  const { key, source, covered, uncovered } = target;
  const isAlias = covered.some(({ library }) => library.name !== key);
  // npm refuses an override that differs from a direct dependency, Yarn 1 ignores it there, and Bun
  // does so for an alias. Elsewhere the project's own ranges can stay, as a published one needs.
  const rewritesDirect =
    uncovered.length > 0 || isAlias || manager.kind === 'npm' || manager.kind === 'yarn';
  const direct = rewritesDirect
    ? covered.flatMap(({ dependent }) => dependent.workspace ?? [])
    : [];

  const value = specifierOf(source, manager);
  let overrides: Override[] = [[key, value]];
  if (uncovered.length > 0) {
    overrides =
      manager.kind === 'npm' ? byVersion(target, value) : byDependent(manager, target, value);
  }
  const { file, path } = placeOfOverrides(project, manager);
  return [
    ...direct.flatMap((workspace) => rewriteDirect(project, manager, workspace, target)),
    ...[...new Map(overrides)].map(([selector, value]) => ({
      file,
      path: [...path, selector],
      value,
    })),
  ];
}

function rewriteDirect(
  { root }: Project,
  manager: Manager,
  workspace: Workspace,
  { key, source }: Target,
): Setting[] {
  const folder = relativePath(root, workspace.folder);
  return DEPENDENCY_FIELDS.filter((field) =>
    Object.hasOwn(sectionOf(workspace.manifest, field), key),
  ).map((field) => ({
    file: posix.join(folder, 'package.json'),
    path: [field, key],
    value: specifierOf(source, manager, folder),
  }));
}

function transitive(uses: Use[]): Use[] {
  return uses.filter(({ dependent }) => !dependent.workspace);
}

/**
 * npm matches a selector with each range that it intersects, and the first match wins. So an
 * uncovered copy whose range also allows a covered version is first pinned where it is.
 */
function byVersion({ key, covered, uncovered }: Target, value: string): Override[] {
  const versions = transitive(covered).map(({ installed }) => installed.version);
  const pinned = transitive(uncovered)
    .filter(({ range = '' }) => versions.some((version) => semver.satisfies(version, range)))
    .map(({ installed: { version } }): Override => [`${key}@${version}`, version]);
  return [...pinned, ...versions.map((version): Override => [`${key}@${version}`, value])];
}

function byDependent(
  { kind }: Manager,
  { key, covered, uncovered }: Target,
  value: string,
): Override[] {
  return transitive(covered).map(({ dependent: { name, version }, path }): Override => {
    if (kind === 'yarn-berry') return [`${name}@npm:${version}/${key}`, value];
    if (kind !== 'yarn') return [`${name}@${version}>${key}`, value];
    // Yarn 1 can't name a version, so two versions of one dependent are told apart by their paths.
    const hasTwin = uncovered.some(({ dependent }) => dependent.name === name);
    const steps = hasTwin
      ? path.slice(1).map((label) => label.replace(/(?!^)@.*/, ''))
      : ['**', name];
    return [[...steps, key].join('/'), value];
  });
}
