import { execa } from 'execa';
import semver from 'semver';
import { isKnownManager } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { UserError } from '../../user-error';
import type { Draft } from '../model/draft';
import { bun, bunPatches } from './bun';
import type { Patch } from '../../project/patches';
import type { Manager } from './manager';
import { npm } from './npm';
import { pnpm, pnpmPatches } from './pnpm';
import { yarnBerry, yarnPatches } from './yarn-berry';
import { yarnClassic } from './yarn-classic';

export async function openManager(project: Project, name: string): Promise<Manager> {
  const { root } = project;
  if (!isKnownManager(name)) {
    throw new UserError(
      `${root} is installed with ${name}, which causeway can't drive. Use npm, pnpm, Yarn or Bun.`,
    );
  }
  const { stdout } = await execa(name, ['--version'], {
    cwd: root,
    reject: false,
    stdin: 'ignore',
  });
  const version = semver.coerce(stdout?.split('\n').at(-1))?.version;
  if (!version) {
    throw new UserError(
      `${root} is installed with ${name}, but "${name} --version" fails. Put ${name} on your PATH.`,
    );
  }
  const yarn = semver.major(version) > 1 ? yarnBerry : yarnClassic;
  const manager = { npm, pnpm, yarn, bun }[name](project, version);
  if (semver.lt(version, manager.oldest)) {
    throw new UserError(
      `${name} ${version} is too old for causeway. Upgrade to ${manager.oldest} or later.`,
    );
  }
  return manager;
}

/** Another release would leave the project in a state that its own manager can't install. */
export function assertRightRelease(manager: Manager, draft: Draft): void {
  const mismatch = manager.mismatches(draft).find(Boolean);
  if (mismatch)
    throw new UserError(`${manager.name} ${manager.version} is on your PATH, but ${mismatch}`);
}

/** Those of every manager, since a project may be installed with more than one. */
export function managerPatches(project: Project): Patch[] {
  return [bunPatches, pnpmPatches, yarnPatches].flatMap((read) => read(project));
}
