import { declaredIn, INSTALLED_FIELDS } from '../../project/manifest';
import type { Project } from '../../project/project';
import { findMissing } from '../../tree/missing';
import { labelOf, type Package } from '../../tree/package';
import type { Tree } from '../../tree/walk';
import type { Manager, Scope } from '../managers/manager';
import { omitting } from '../managers/shared';
import { movesBetween } from './moves';

export function scopeOf(project: Project, manager: Manager, tree: Tree): Scope {
  const omitted = manager.omitted?.() ?? inferOmitted(project, tree);
  const locked = new Set(tree.locked.map(({ installed }) => labelOf(installed)));
  // We install without scripts. On a partial tree that would add packages that have never been built, so
  // there we leave the install to the user.
  const isPartial =
    findMissing(project, tree.installed) !== undefined ||
    movesBetween(tree.installed, tree.locked).some(({ from }) => !locked.has(from)) ||
    Boolean(manager.installsAll && omitted.includes('dev'));
  const isLockfileOnly = isPartial && locked.size > 0;
  return { omitted: tree.installed.length > 0 && !isLockfileOnly ? omitted : [], isLockfileOnly };
}

function inferOmitted({ workspaces }: Project, { installed, locked }: Tree): Scope['omitted'] {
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
  return omitting(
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
