// How much of the tree the user has installed, so that our install brings in no more.
import { join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { readTextIfExists } from '../project/files';
import { declaredIn, INSTALLED_FIELDS } from '../project/manifest';
import type { Project } from '../project/project';
import { findMissing } from '../tree/missing';
import type { Package } from '../tree/package';
import type { Tree } from '../tree/walk';
import type { Manager } from './manager';

type Kind = 'dev' | 'optional';

export interface Scope {
  omitted: Kind[];
  /** Nothing is installed, or a part that no flag describes. The next install is the user's. */
  isLockfileOnly: boolean;
}

export function scopeOf(project: Project, { kind }: Manager, tree: Tree): Scope {
  const omitted = recordedBy(kind, project.root) ?? inferOmitted(project, tree);
  const isPartial =
    findMissing(project, tree.installed) !== undefined ||
    (kind === 'yarn-berry' && omitted.includes('dev'));
  // Yarn 1 can't write its lockfile without installing.
  const isLockfileOnly = isPartial && tree.locked.length > 0 && kind !== 'yarn';
  return { omitted: tree.installed.length > 0 && !isLockfileOnly ? omitted : [], isLockfileOnly };
}

/** pnpm and Yarn 1 note what they left out. */
function recordedBy(manager: Manager['kind'], root: string): Kind[] | undefined {
  if (manager !== 'pnpm' && manager !== 'yarn') return undefined;
  const file = manager === 'pnpm' ? '.modules.yaml' : '.yarn-integrity';
  const { included = {}, flags = [] } =
    parseYaml(readTextIfExists(join(root, 'node_modules', file)) ?? '') ?? {};
  return kinds(
    included.devDependencies === false || flags.includes('production'),
    included.optionalDependencies === false || flags.includes('ignoreOptional'),
  );
}

function inferOmitted({ workspaces }: Project, { installed, locked }: Tree): Kind[] {
  const targetsOf = (
    dependent: Package,
    fields: string[],
    isWanted: (name: string) => boolean = () => true,
  ): (Package | undefined)[] => {
    const dependencies = dependent.dependencies();
    return declaredIn(dependent.manifest ?? {}, fields)
      .filter(([name]) => isWanted(name))
      .map(([name]) => dependencies.find(({ key }) => key === name)?.installed);
  };
  const all = new Set(installed.flatMap(({ dependent, installed }) => [dependent, installed]));
  const own = [...all].filter(({ workspace }) => workspace && workspaces.includes(workspace));

  function reachedBy(ownFields: string[], fields: string[]): Set<Package | undefined> {
    const reached = new Set<Package | undefined>(own);
    for (const found of reached) {
      if (found)
        targetsOf(found, found.workspace ? ownFields : fields).forEach((target) =>
          reached.add(target),
        );
    }
    return reached;
  }

  /** Some are missing, and those that are there are needed for another reason. */
  const isOmitted = (targets: (Package | undefined)[], needed: Set<Package | undefined>): boolean =>
    targets.includes(undefined) && targets.every((target) => !target || needed.has(target));

  // One that is for another platform is missing from every install.
  const isWanted = (name: string): boolean =>
    locked.some(({ key, installed }) => key === name && !installed.isForSomePlatforms);
  const required = ['peerDependencies', 'dependencies'];
  return kinds(
    isOmitted(
      own.flatMap((dependent) => targetsOf(dependent, ['devDependencies'])),
      reachedBy(INSTALLED_FIELDS, INSTALLED_FIELDS),
    ),
    isOmitted(
      [...all].flatMap((dependent) => targetsOf(dependent, ['optionalDependencies'], isWanted)),
      reachedBy([...required, 'devDependencies'], required),
    ),
  );
}

function kinds(dev: boolean, optional: boolean): Kind[] {
  return (['dev', 'optional'] as const).filter((kind) => ({ dev, optional })[kind]);
}
