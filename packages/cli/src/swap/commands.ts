// What each package manager is told. No command but `rebuild` runs a lifecycle script.
import { lockfileOf } from '../project/package-manager';
import { is, type Manager } from './manager';
import type { Scope } from './scope';

export interface Commands {
  /** May change the lockfile, also where CI is set. */
  install: string[];
  /** Fails if the lockfile doesn't match the manifests. Missing where there is no safe way to ask. */
  check?: string[] | undefined;
  /** Runs the install scripts of these packages. */
  rebuild(names: string[]): string[];
}

type Recipe = (scope: Scope, manager: Manager, root: string) => Commands;

const when = (holds: boolean, ...flags: string[]): string[] => (holds ? flags : []);
const omitFlags = ({ omitted }: Scope): string[] => omitted.map((kind) => `--omit=${kind}`);

const RECIPES: Record<Manager['kind'], Recipe> = {
  npm(scope, manager, root) {
    const file = lockfileOf(root, 'npm');
    const common = ['--ignore-scripts', '--no-audit', '--no-fund', ...omitFlags(scope)];
    return {
      install: [
        'install',
        ...common,
        ...when(scope.isLockfileOnly, '--package-lock-only'),
        ...when(!file, '--no-package-lock'),
      ],
      // An older npm empties node_modules even in a dry run.
      check: file && is(manager, 'npm', '>=10.8') ? ['ci', '--dry-run', ...common] : undefined,
      rebuild: (names) => ['rebuild', ...names],
    };
  },

  pnpm({ isLockfileOnly, omitted }, _, root) {
    const common = [
      '--ignore-scripts',
      '--config.confirm-modules-purge=false',
      ...when(isLockfileOnly, '--lockfile-only'),
      ...when(omitted.includes('dev'), '--prod'),
      ...when(omitted.includes('optional'), '--no-optional'),
    ];
    return {
      install: ['install', '--no-frozen-lockfile', ...common],
      check: lockfileOf(root, 'pnpm') ? ['install', '--frozen-lockfile', ...common] : undefined,
      rebuild: (names) => ['rebuild', '--recursive', ...names],
    };
  },

  yarn({ omitted }) {
    const install = [
      'install',
      '--non-interactive',
      ...when(omitted.includes('dev'), '--production'),
      ...when(omitted.includes('optional'), '--ignore-optional'),
    ];
    return {
      install: [...install, '--ignore-scripts'],
      check: [...install, '--ignore-scripts', '--frozen-lockfile'],
      // It can't rebuild one package.
      rebuild: () => install,
    };
  },

  'yarn-berry': ({ isLockfileOnly }) => ({
    install: [
      'install',
      '--no-immutable',
      `--mode=${isLockfileOnly ? 'update-lockfile' : 'skip-build'}`,
    ],
    check: isLockfileOnly ? undefined : ['install', '--immutable', '--mode=skip-build'],
    rebuild: (names) => ['rebuild', ...names],
  }),

  bun(scope) {
    const install = ['install', ...omitFlags(scope)];
    return {
      install: [...install, '--ignore-scripts', ...when(scope.isLockfileOnly, '--lockfile-only')],
      check: [...install, '--ignore-scripts', '--frozen-lockfile', '--dry-run'],
      rebuild: () => [...install, '--force'],
    };
  },
};

/** `flags` are the user's own, for each install. */
export function commandsFor(
  root: string,
  manager: Manager,
  scope: Scope,
  flags: string[],
): Commands {
  const { install, check, rebuild } = RECIPES[manager.kind](scope, manager, root);
  return { install: [...install, ...flags], check: check && [...check, ...flags], rebuild };
}
