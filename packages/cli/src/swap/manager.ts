import { execa } from 'execa';
import semver from 'semver';
import { detectManager, isKnownManager, type ManagerName } from '../project/package-manager';
import { UserError } from '../user-error';

export interface Manager {
  name: ManagerName;
  /** Yarn 1 and the later Yarns share little but their name. */
  kind: ManagerName | 'yarn-berry';
  version: string;
}

export async function openManager(root: string): Promise<Manager> {
  const name = await detectManager(root);
  if (!isKnownManager(name)) {
    throw new UserError(
      `${root} is installed with ${name}, which causeway can't drive. Use npm, pnpm, Yarn or Bun.`,
    );
  }
  // For these two it makes no difference, so they are spared the question.
  if (name === 'npm' || name === 'bun') return { name, kind: name, version: '' };

  const { stdout } = await execa(name, ['--version'], {
    cwd: root,
    reject: false,
    stdin: 'ignore',
  });
  const version = semver.coerce(stdout?.split('\n').at(-1))?.version;
  if (!version)
    throw new UserError(
      `${root} is installed with ${name}, but "${name} --version" fails. Put ${name} on your PATH.`,
    );
  return {
    name,
    kind: name === 'yarn' && semver.major(version) > 1 ? 'yarn-berry' : name,
    version,
  };
}

/** The arguments of an install that may change the lockfile, also where CI is set. */
export function installArguments({ kind }: Manager): string[] {
  const flags = {
    npm: ['--no-audit', '--no-fund'],
    pnpm: ['--no-frozen-lockfile', '--config.confirm-modules-purge=false'],
    yarn: ['--non-interactive'],
    'yarn-berry': ['--no-immutable'],
    bun: [],
  };
  return ['install', ...flags[kind]];
}
