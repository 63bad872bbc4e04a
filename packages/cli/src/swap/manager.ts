import { execa } from 'execa';
import semver from 'semver';
import { isKnownManager, type ManagerName } from '../project/package-manager';
import { UserError } from '../user-error';

export interface Manager {
  name: ManagerName;
  /** Yarn 1 and the later Yarns share little but their name. */
  kind: ManagerName | 'yarn-berry';
  version: string;
}

/** The first release with overrides, a lockfile that we can read, and the flags that we pass. */
const OLDEST: Record<Manager['kind'], string> = {
  npm: '8.3.0',
  pnpm: '8.0.0',
  yarn: '1.0.0',
  'yarn-berry': '3.0.0',
  bun: '1.2.0',
};

export async function openManager(root: string, name: string): Promise<Manager> {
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
  const kind = name === 'yarn' && semver.major(version) > 1 ? 'yarn-berry' : name;
  if (semver.lt(version, OLDEST[kind])) {
    throw new UserError(
      `${name} ${version} is too old for causeway. Upgrade to ${OLDEST[kind]} or later.`,
    );
  }
  return { name, kind, version };
}

/** Whether the manager is of this kind, in this range of versions. */
export function is({ kind, version }: Manager, wanted: Manager['kind'], range = '*'): boolean {
  return kind === wanted && semver.satisfies(version, range);
}
