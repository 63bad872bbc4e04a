import type { NodePath } from '@babel/traverse';
import type { Flows } from '../../analyse/uses/flows';
import { isStandard, isVError, type Value } from '../../analyse/uses/use';
import { leave } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import { endOf, replace, startOf, type Source } from '../../read/source';
import { removeBinding } from './remove-binding';

const UNEXPLAINED = new Obstacle(
  'no code of the project uses this import any more, but it is exported or named in a comment',
  'Remove it by hand, unless other projects import it from here.',
);

export function removeUnusedImport(flows: Flows, source: Source): void {
  for (const [binding, value] of flows.of(source).bindings) {
    if (binding.referenced || !isFromVError(value) || isInJsDoc(source, binding.identifier.name))
      continue;
    const owner = binding.path.isModuleSpecifier() ? binding.path.parentPath : binding.path;
    const specifier = source.syntax.specifiers.find((path) => owner.isAncestor(path));
    if (removeBinding(binding, specifier && runsCode(flows, specifier) ? specifier : undefined))
      return;
  }
}

/** Release 0.2 gave some uses an import of their own. Once both lead to one module, one is enough. */
export function removeAlias(flows: Flows, source: Source): boolean {
  const classes = [...flows.of(source).bindings].flatMap(([binding, value]) =>
    value instanceof Map || value.member || value.isSubclass || !isVError(value.origin)
      ? []
      : { binding, ...value },
  );
  const alias = classes.find(({ binding }) => binding.identifier.name === 'LegacyVError');
  if (!alias || !isStandard(alias)) return false;
  const sameClass = classes.find(
    (other) =>
      other !== alias && other.origin.entry === alias.origin.entry && !other.binding.scope.parent,
  )?.binding;
  const name = sameClass?.identifier.name ?? 'VError';
  const { path, identifier, referencePaths } = alias.binding;
  if (referencePaths.some(({ scope }) => scope.getBinding(name) !== sameClass)) return false;
  if (sameClass && !removeBinding(alias.binding)) return false;
  const declared = path.isImportSpecifier() ? path.node : identifier;
  if (!sameClass) source.edits.update(startOf(declared), endOf(declared), name);
  referencePaths.forEach((reference) => replace(reference, name));
  return true;
}

/** Lists the imports that are left with no site to explain them. */
export function listRemainingImports({ imports }: Flows): void {
  for (const { source, specifier, entry, uses } of imports.filter(isVError))
    if (source.isSelected && entry === 'native' && uses.length === 0) leave(specifier, UNEXPLAINED);
}

function isFromVError(value: Value): boolean {
  if (value instanceof Map) return [...value.values()].every(isFromVError);
  return isVError(value.origin) && value.origin.entry !== 'earlier' && !value.isSubclass;
}

// In a file that TypeScript checks, a type in a JSDoc comment needs its import.
function isInJsDoc({ syntax: { comments } }: Source, name: string): boolean {
  if (!comments.some(({ value }) => value.includes('@ts-check'))) return false;
  const types = comments.flatMap(({ value }) => value.match(/@\w+ \{.*\}/g) ?? []);
  return types.some((type) => type.split(/[^\w$]+/).includes(name));
}

/** Whether it names a module of the project's that does more than hand a library on. */
function runsCode(flows: Flows, specifier: NodePath): boolean {
  const syntax = flows.moduleAt(specifier)?.syntax;
  const loaders = new Set(flows.imports.map((origin) => origin.specifier.parent));
  let found = syntax?.specifiers.some(({ parent }) => !loaders.has(parent)) ?? false;
  syntax?.program.traverse({
    Function: (inner) => inner.skip(),
    enter({ node }) {
      found ||= 'callee' in node && !loaders.has(node);
    },
  });
  return found;
}
