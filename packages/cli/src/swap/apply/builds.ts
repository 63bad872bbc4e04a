// Our install runs no script. Where a manager unpacks a package anew all the same, what its install
// script or patch-package had done to it would be lost. So those packages are copied beforehand.
import { cpSync, existsSync, lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { sectionOf } from '../../project/documents';
import type { Project } from '../../project/project';
import { labelOf, type Package } from '../../tree/package';
import { readInstalled } from '../../tree/walk';
import { scriptPatches } from '../../project/patches';

export interface Builds {
  /** Puts back each one that is installed with other files now. */
  restore(): void;
  discard(): void;
}

export function saveBuilds(project: Project): Builds {
  const patched = scriptPatches(project).map(({ name }) => name);
  const findBuilt = (): { label: string; folder: string }[] =>
    [...new Set(readInstalled(project).map(({ installed }) => installed))]
      .filter(
        (found) => !found.isLinked && (hasInstallScript(found) || patched.includes(found.name)),
      )
      .map((found) => ({ label: labelOf(found), folder: found.folder as string }));

  const store = mkdtempSync(join(tmpdir(), 'causeway-'));
  const saved = findBuilt().map((built, index) => {
    const copy = join(store, String(index));
    copyPackage(built.folder, copy);
    return { ...built, copy, files: describeFiles(built.folder) };
  });

  return {
    restore() {
      for (const { label, folder } of saved.length > 0 ? findBuilt() : []) {
        const copies = saved.filter((built) => built.label === label);
        const before = copies.find((built) => built.folder === folder) ?? copies[0];
        if (!before || before.files === describeFiles(folder)) continue;
        // A file may be a hard link into the manager's store, so none is written over.
        for (const name of ownEntries(folder)) rmSync(join(folder, name), { recursive: true });
        copyPackage(before.copy, folder);
      }
    },
    discard: () => rmSync(store, { recursive: true, force: true }),
  };
}

function hasInstallScript({ folder, manifest }: Package): boolean {
  const scripts = sectionOf(manifest, 'scripts');
  return (
    ['preinstall', 'install', 'postinstall'].some((name) => name in scripts) ||
    (folder !== undefined && existsSync(join(folder, 'binding.gyp')))
  );
}

function ownEntries(folder: string): string[] {
  return readdirSync(folder).filter((name) => name !== 'node_modules');
}

function copyPackage(from: string, to: string): void {
  const options = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true };
  for (const name of ownEntries(from)) cpSync(join(from, name), join(to, name), options);
}

function describeFiles(cwd: string): string {
  return globSync('**', { cwd, dot: true, ignore: ['node_modules'] })
    .map((file) => {
      const { size, mtimeMs } = lstatSync(join(cwd, file));
      return `${file} ${size} ${mtimeMs}`;
    })
    .sort()
    .join('\n');
}
