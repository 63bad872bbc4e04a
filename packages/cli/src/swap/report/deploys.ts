// What an install needs after a swap, wherever it runs. No deploy tool's settings are read for this:
// one statement is true of them all.
import { existsSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import ignore from 'ignore';
import { globSync } from 'tinyglobby';
import { VENDOR_FOLDER } from '../../libraries';
import { ancestorsOf, readTextIfExists, relativePath } from '../../project/files';
import { listFiles } from '../../project/source-files';
import { print, warn } from '../../terminal';
import type { Plan } from '../model/plan';
import { tarballsOf } from '../model/target';

/** Dockerfile, Dockerfile-dev, api.dockerfile and Containerfile, but not Dockerfile.dockerignore or dockerfile.ts. */
const DOCKERFILE = /(?:docker|container)file(?!.*\.(?:dockerignore|md|json|[cm]?[jt]s)$)/i;

export function printDeployNeeds(root: string, { targets, record }: Plan): void {
  const tarballs = tarballsOf(targets);
  const edited = new Set(record.edits.map(({ file }) => file));
  const needed = [
    ...(tarballs.length > 0 ? [VENDOR_FOLDER] : []),
    ...[...edited].filter((file) => basename(file) !== 'package.json'),
  ];
  if (needed.length === 0) return;
  print(`An install now needs ${needed.join(' and ')}, beside package.json and the lockfile.`);
  print(
    "So does any tool that installs from a copy of those, such as Docker, Nx or AWS CDK. Causeway's docs/swap.md has recipes.",
  );
  const dockerfiles = findDockerfiles(root);
  if (dockerfiles.length > 0) {
    print(
      `Check ${dockerfiles.join(', ')}. A stage that installs this project needs these first, with paths that put them beside package.json:`,
    );
    for (const file of needed) print(`  COPY ${file} ${file}`);
  }
  if (tarballs.some((file) => isDockerIgnored(root, file)))
    warn(
      `.dockerignore hides the shims, which an install needs. Add the line "!${VENDOR_FOLDER}" at its end.`,
    );
}

/** After `unswap`. Docker refuses a COPY of what is not there. */
export function warnOfStaleCopies(root: string, created: string[]): void {
  const paths = created.map((file) => (file.startsWith(VENDOR_FOLDER) ? VENDOR_FOLDER : file));
  const gone = [...new Set(paths)].filter((path) => !existsSync(join(root, path)));
  for (const dockerfile of findDockerfiles(root)) {
    const text = readTextIfExists(join(root, dockerfile)) ?? '';
    for (const path of gone.filter((name) => text.includes(name)))
      warn(`${dockerfile} names ${path}, which is gone from this project. Remove any COPY of it.`);
  }
}

/** Relative to the root: the project's own, then those in the folders above it, up to the top of its repository. */
function findDockerfiles(root: string): string[] {
  const above = [...ancestorsOf(root)];
  const top = above.findIndex((folder) => existsSync(join(folder, '.git')));
  const outer = above
    .slice(1, top < 0 ? 2 : top + 1)
    .flatMap((cwd) => globSync('*', { cwd, absolute: true }));
  return [...listFiles(root, DOCKERFILE, () => undefined), ...outer]
    .filter((path) => DOCKERFILE.test(basename(path)))
    .map((path) => relativePath(root, path));
}

/** Whether .dockerignore keeps this file out of a build, and says nothing to bring its folder back. */
function isDockerIgnored(root: string, file: string): boolean {
  const lines = (readTextIfExists(join(root, '.dockerignore')) ?? '').split(/\r?\n/);
  if (
    lines.some(
      (line) => line.startsWith('!') && file.startsWith(line.replace(/^!\/?|\*.*/g, '') || '!'),
    )
  )
    return false;
  // Unlike git's patterns, Docker's all start at the root.
  const patterns = lines
    .filter((line) => /^[^#!\s]/.test(line))
    .map((line) => posix.join('/', line));
  return ignore().add(patterns).ignores(file);
}
