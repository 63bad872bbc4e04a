// What can be told of a lockfile whose format we can't read: each format has its packages' names as text.
import { join } from 'node:path';
import { LOCKS } from 'package-manager-detector/constants';
import { LIBRARIES } from '../../libraries';
import { readIfExists } from '../../project/files';
import { declaredIn } from '../../project/manifest';
import type { Project } from '../../project/project';
import { findMissing } from '../missing';
import type { Edge } from '../walk';

/** As in `/verror/1.10.0`, `verror@1` or `"verror":`, but not `http-error/1` or `@hapi/error@1`. */
const asWholeName = (name: string): RegExp =>
  new RegExp(`(?<![\\w.-]|@[\\w.-]+/)${name}(?:-compat)?[/@:"']`);

/** bun.lockb keeps a short name in a field of eight bytes, with nothing to set it off from the one before. */
const asBinaryField = (name: string): string => name.padEnd(8, '\0');

/**
 * True only if the manager's lockfiles name each of the project's dependencies, and no legacy library.
 * Where there is no lockfile at all, a complete install leaves nothing hidden.
 */
export function isFreeOfLibraries(project: Project, manager: string, installed: Edge[]): boolean {
  const { workspaces } = project;
  const files = Object.keys(LOCKS).filter(
    (file) => LOCKS[file] === manager && !file.includes('workspace'),
  );
  const text = workspaces
    .flatMap(({ folder }) => files.map((file) => readIfExists(join(folder, file))))
    .map((bytes) => bytes?.toString('latin1'))
    .join('\n');
  if (text.trim() === '') return findMissing(project, installed) === undefined;
  const ownNames = workspaces.map(({ manifest }) => manifest.name);
  // One that is out of date, cut short or compressed could hide anything.
  const isComplete = workspaces
    .flatMap(({ manifest }) => declaredIn(manifest, ['dependencies', 'devDependencies']))
    .every(([name]) => ownNames.includes(name) || text.includes(name));
  const isNamed = (name: string): boolean =>
    asWholeName(name).test(text) || text.includes(asBinaryField(name));
  return isComplete && !LIBRARIES.some(({ name }) => isNamed(name));
}
