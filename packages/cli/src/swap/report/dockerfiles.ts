// A Dockerfile that copies only the manifests before its install must now copy what the swap has added too.
import { basename, dirname, join, posix } from 'node:path';
import { Copy, DockerfileParser, From, Run, type Instruction } from 'dockerfile-ast';
import ignore from 'ignore';
import { globSync } from 'tinyglobby';
import { readTextIfExists } from '../../project/files';
import { findProject, type Project } from '../../project/project';
import type { Manager } from '../managers/manager';

const INSTALL_COMMANDS = ['install', 'clean-install', 'ci', 'i', 'fetch', 'focus'];
/** With one of these words, a command installs a tool, the manager itself, or nothing. */
const NOT_FOR_PROJECT = [
  '-g',
  '--global',
  'global',
  '--version',
  '-v',
  'enable',
  'apk',
  'apt-get',
  'apt',
];

/** One source of a COPY, or of a bind mount. */
interface Copied {
  source: string;
  destination: string;
  isFromStage: boolean;
}

/**
 * The lines that each Dockerfile needs before its install, for those that install this project.
 *
 * @param needed The files and folders that an install now needs, relative to the project's root.
 */
export function linesForDockerfiles(
  project: Project,
  manager: Manager,
  needed: string[],
): [file: string, lines: string[]][] {
  const { root } = project;
  const options = { cwd: root, deep: 3, ignore: ['**/node_modules', '**/*.dockerignore'] };
  return globSync('**/{,*.}{Dockerfile,Containerfile}{,.*}', options)
    .sort()
    .filter((file) => findProject(dirname(join(root, file)))?.root === root)
    .map((file): [string, string[]] => {
      const text = readTextIfExists(join(root, file)) ?? '';
      // `turbo prune` copies the tarballs, since the root depends on them.
      const installs = /turbo\S* prune/.test(text) ? [] : copiesBeforeInstalls(text, manager);
      const lines = installs.flatMap((copied) => missingLines(copied, project, manager, needed));
      return [file, [...new Set(lines)]];
    })
    .filter(([, lines]) => lines.length > 0);
}

/** For each install in the file, what its stage has copied by then. */
function copiesBeforeInstalls(text: string, { name }: Manager): Copied[][] {
  const stages = new Map<string | null, Copied[]>();
  const installs: Copied[][] = [];
  let copied: Copied[] = [];
  for (const instruction of DockerfileParser.parse(text).getInstructions()) {
    if (instruction instanceof From) {
      copied = [...(stages.get(instruction.getImage()) ?? [])];
      stages.set(instruction.getBuildStage(), copied);
    } else if (instruction instanceof Copy || instruction.getKeyword() === 'ADD') {
      copied.push(...sourcesOf(instruction));
    } else if (instruction instanceof Run && isInstall(instruction, name)) {
      installs.push([...copied, ...mountsOf(instruction)]);
    }
  }
  return installs;
}

function sourcesOf(instruction: Instruction): Copied[] {
  const isFromStage = /\s--from=/.test(instruction.getTextContent());
  const paths = instruction.getArgumentsContent()?.match(/[^\s"\\,[\]]+/g) ?? [];
  const destination = paths.at(-1) ?? '.';
  return paths.slice(0, -1).map((source) => ({ source, destination, isFromStage }));
}

function mountsOf(instruction: Run): Copied[] {
  return [...instruction.getTextContent().matchAll(/--mount=\S*\b(?:source|src)=([^,\s]+)/g)].map(
    ([, source = '']) => ({ source, destination: '.', isFromStage: false }),
  );
}

function isInstall(run: Run, manager: string): boolean {
  const script = run.getTextContent().replace(/\\\r?\n|[[\]",]/g, ' ');
  return script.split(/[;&|()\n]/).some((command) => {
    const words = command.trim().split(/\s+/);
    const args = words.slice(words.indexOf(manager) + 1);
    if (!words.includes(manager) || words.some((word) => NOT_FOR_PROJECT.includes(word)))
      return false;
    // Yarn installs when it is given no command.
    const isBareYarn = manager === 'yarn' && (args[0] ?? '-').startsWith('-');
    return isBareYarn || args.some((word) => INSTALL_COMMANDS.includes(word));
  });
}

function missingLines(
  copied: Copied[],
  { root }: Project,
  { lockfiles }: Manager,
  needed: string[],
): string[] {
  const ownFiles = ['package.json', ...lockfiles.slice(0, 1)];
  // The build's context is the project's folder, or the folder above it.
  for (const prefix of ['', `${basename(root)}/`]) {
    const copyOf = (file: string): Copied | undefined =>
      copied.find((copy) => brings(copy, prefix, file));
    const manifest = ownFiles.map(copyOf).find(Boolean);
    if (!manifest) continue;
    const folder = manifest.destination.replace(/(?:^|(?<=\/))[^/]+\.(?:json|yaml|lock)$/, '');
    return needed
      .filter((file) => !copyOf(file))
      .map((file) => `COPY ${prefix}${file} ${posix.join(folder, file)}`);
  }
  // It installs another project's manifest, or else we can't tell.
  return copied.length > 0 ? [] : needed.map((file) => `COPY ${file} ${file}`);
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
