// A Dockerfile that copies only the manifests before its install must now copy what the swap has added too.
import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import ignore from 'ignore';
import { globSync } from 'tinyglobby';
import { ancestorsOf, isInside, readTextIfExists, relativePath } from '../../project/files';
import { findProject } from '../../project/project';
import type { Manager } from '../managers/manager';
import { installsIn, type Copied } from './dockerfile-installs';

const DOCKERFILE = '{,*.}{Dockerfile,Containerfile}{,.*}';

export interface Addition {
  /** Relative to the project's root. */
  file: string;
  /** That of the install, before which the lines go. */
  line: number;
  lines: string[];
}

/** The project's own, and those in the folders above it, up to the top of its repository. */
export function findDockerfiles(root: string): string[] {
  const ignored = ['**/node_modules', '**/*.dockerignore'];
  const own = globSync(`**/${DOCKERFILE}`, { cwd: root, deep: 3, ignore: ignored })
    .map((file) => join(root, file))
    .filter((path) => findProject(dirname(path))?.root === root);
  const above = [...ancestorsOf(root)];
  const top = above.findIndex((folder) => existsSync(join(folder, '.git')));
  const outer = above
    .slice(1, top < 0 ? 2 : top + 1)
    .flatMap((cwd) =>
      globSync(DOCKERFILE, { cwd, ignore: ignored }).map((file) => join(cwd, file)),
    );
  return [...own.sort(), ...outer];
}

/** @param needed The files and folders that an install now needs, relative to the project's root. */
export function additionsToDockerfiles(
  root: string,
  manager: Manager,
  needed: string[],
): Addition[] {
  const manifests = ['package.json', ...manager.lockfiles.slice(0, 1)];
  return findDockerfiles(root).flatMap((path) => {
    const text = readTextIfExists(path) ?? '';
    // `turbo prune` copies the tarballs, since the root depends on them.
    if (/turbo\S* prune/.test(text)) return [];
    const isOwn = isInside(root, path);
    // How the Dockerfile may name the project's folder, which depends on the context of the build.
    const prefixes = isOwn ? ['', `${basename(root)}/`] : [`${relativePath(dirname(path), root)}/`];

    return installsIn(text, manager.name).flatMap(({ line, copied }) => {
      // With no COPY to go by, our own Dockerfile is taken to install our own project.
      const lines =
        isOwn && copied.length === 0
          ? needed.map((file) => `COPY ${file} ${file}`)
          : missingLines(
              copied.filter(({ isFromStage }) => isOwn || !isFromStage),
              prefixes,
              manifests,
              needed,
            );
      return lines.length > 0 ? { file: relativePath(root, path), line, lines } : [];
    });
  });
}

/** There are none if no manifest of ours is copied, since the install is then another project's. */
function missingLines(
  copied: Copied[],
  prefixes: string[],
  manifests: string[],
  needed: string[],
): string[] {
  for (const prefix of prefixes) {
    const copyOf = (file: string): Copied | undefined =>
      copied.find((copy) => brings(copy, prefix, file));
    const manifest = manifests.map(copyOf).find(Boolean);
    if (!manifest) continue;
    const folder = manifest.destination.replace(/(?:^|(?<=\/))[^/]+\.(?:json|yaml|lock)$/, '');
    return needed
      .filter((file) => !copyOf(file))
      .map((file) => `COPY ${prefix}${file} ${posix.join(folder, file)}`);
  }
  return [];
}

function brings({ source, isFromStage }: Copied, prefix: string, file: string): boolean {
  const pattern = posix.normalize(source).replace(/^\/|\/$/g, '');
  if (pattern === '.' || pattern === '') return !isFromStage;
  // In another stage, the project lies in some folder such as /app.
  const inProject = isFromStage
    ? pattern.replace(/^.*\/(?=vendor\b)|^.*\/(?!causeway)/, '')
    : pattern;
  return ignore()
    .add(`/${inProject}`)
    .ignores(isFromStage ? file : prefix + file);
}

/** Whether .dockerignore keeps this file out of a build, and says nothing to bring its folder back. */
export function isDockerIgnored(root: string, file: string): boolean {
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
