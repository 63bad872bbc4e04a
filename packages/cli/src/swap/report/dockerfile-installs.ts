// Finds the installs in a Dockerfile, and what has been copied into the image before each.
import { DockerfileParser, From, Run, type Instruction } from 'dockerfile-ast';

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
export interface Copied {
  source: string;
  destination: string;
  isFromStage: boolean;
}

export interface Install {
  /** Counted from 1. */
  line: number;
  /** By its own stage, or by one that it starts from. */
  copied: Copied[];
}

export function installsIn(dockerfile: string, manager: string): Install[] {
  const stages = new Map<string | null, Copied[]>();
  const installs: Install[] = [];
  let copied: Copied[] = [];
  for (const instruction of DockerfileParser.parse(dockerfile).getInstructions()) {
    if (instruction instanceof From) {
      copied = [...(stages.get(instruction.getImage()) ?? [])];
      stages.set(instruction.getBuildStage(), copied);
    } else if (['COPY', 'ADD'].includes(instruction.getKeyword())) {
      copied.push(...sourcesOf(instruction));
    } else if (instruction instanceof Run && isInstall(instruction, manager)) {
      const line = instruction.getRange().start.line + 1;
      installs.push({ line, copied: [...copied, ...mountsOf(instruction)] });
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
