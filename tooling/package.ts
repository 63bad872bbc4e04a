import { copyFileSync, rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { checkManifest, type Fields } from './manifest';

export interface PackageBuild {
  /** Fields that the package.json must have, since they follow from what is built. */
  manifest: Fields;
  builds: Options[];
  /** Writes the files that tsup doesn't. */
  writeOtherFiles(): void;
}

/**
 * The tsup configuration of the package in the current folder.
 *
 * tsup runs a package's builds side by side, so with its own `clean` one would delete what another has
 * written. Instead, the first build to start empties `dist` for all.
 */
export function definePackage({ manifest, builds, writeOtherFiles }: PackageBuild): Options[] {
  let hasStarted = false;

  function buildStart(): void {
    if (hasStarted) return;
    hasStarted = true;
    checkManifest(manifest);
    rmSync('dist', { recursive: true, force: true });
    copyFileSync('../../LICENSE', 'LICENSE');
    writeOtherFiles();
  }

  return builds.map((build) => ({ ...build, plugins: [{ name: 'package', buildStart }] }));
}
