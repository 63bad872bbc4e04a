// What a manager can do to a swapped project later on. docs/swap.md lists the same.
import { isPublishable } from '../project/manifest';
import type { Project } from '../project/project';
import { is, type Manager } from './manager';
import { breaksPnpmDeploy } from './obstacles';
import { vendored, type Target } from './targets';

export function limitsOf({ workspaces }: Project, manager: Manager, targets: Target[]): string[] {
  const shims = vendored(targets);
  const limits: string[] = [];

  const names = [...new Set(shims.map(({ key }) => key))];
  const isShared = shims.some(({ covered }) =>
    covered.some(({ dependent }) => !dependent.workspace?.isRoot),
  );
  if (is(manager, 'npm') && isShared) {
    limits.push(
      `Other packages get ${names.join(', ')} through the root package.json. After "npm rm ${names[0]}", or a merge that takes a lockfile from before the swap, run "causeway swap" again.`,
    );
  }
  if ((is(manager, 'npm') || is(manager, 'bun')) && shims.length > 0) {
    limits.push(
      `"${manager.name} add ${names[0]}" goes wrong while it is overridden. To depend on it from another package or field, write its range into that package.json by hand, and run "causeway swap".`,
    );
  }
  if (is(manager, 'yarn')) {
    limits.push(
      '"yarn check" and "yarn outdated" report each shim as a wrong version. "yarn check --integrity" still works.',
    );
  }

  if (is(manager, 'bun', '<1.4')) {
    limits.push(
      `Bun ${manager.version} keeps originals that are locked or installed. In an older checkout, or after a merge that takes a lockfile from before the swap, run "causeway swap" again.`,
    );
  }

  const update = is(manager, 'yarn') ? 'yarn upgrade' : is(manager, 'pnpm', '<11') && 'pnpm update';
  if (update && shims.length > 0 && workspaces.some(({ manifest }) => isPublishable(manifest))) {
    limits.push(
      `"${update}" can copy the shim's path into the dependencies of a package that you publish. Run "causeway swap" afterwards to take it out; "causeway scan --check" fails until you do.`,
    );
  }

  if (workspaces.length > 1 && is(manager, 'yarn')) {
    limits.push(
      '"yarn add" and "yarn remove" inside a workspace ignore resolutions, and bring the originals back. Run "yarn install" in the root afterwards.',
    );
  }

  if (workspaces.length > 1 && breaksPnpmDeploy(manager, targets)) {
    limits.push(
      `"pnpm deploy" fails in pnpm ${manager.version} for a package whose dependencies use a vendored shim. It works in pnpm 11, and with --from-registry.`,
    );
  }
  return limits;
}
