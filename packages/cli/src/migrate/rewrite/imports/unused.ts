import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Flows } from '../../analyse/uses/flows';
import { isStandard, type Value } from '../../analyse/uses/use';
import { removeBinding } from './remove-binding';
import type { Remarks } from '../../read/remarks';
import type { Source } from '../../read/source';
import { literalTextOf } from '../../analyse/syntax';

/** Removes one unused import of verror from each file, since its neighbours' ranges may overlap. */
export function removeUnusedImports(flows: Flows): void {
  for (const source of flows.sources.filter(({ isSelected }) => isSelected)) {
    for (const [binding, value] of flows.of(source).bindings) {
      if (binding.referenced || !isFromVError(value) || isInJsDoc(source, binding.identifier.name))
        continue;
      if (removeBinding(source, binding, moduleThatRunsCode(flows, source, binding.path))) break;
    }
  }
}

function isFromVError(value: Value): boolean {
  return value instanceof Map
    ? [...value.values()].every(isFromVError)
    : value.origin.library.name === 'verror' &&
        value.origin.entry !== 'earlier' &&
        !value.isSubclass;
}

// In a file that TypeScript checks, a type in a JSDoc comment needs its import.
function isInJsDoc({ syntax: { comments } }: Source, name: string): boolean {
  if (!comments.some(({ value }) => value.includes('@ts-check'))) return false;
  const types = comments.flatMap(({ value }) => value.match(/@\w+ \{.*\}/g) ?? []);
  return types.some((type) => type.split(/[^\w$]+/).includes(name));
}

/** The specifier by which the declaration loads a local module that does more than hand a library on. */
function moduleThatRunsCode(
  flows: Flows,
  source: Source,
  declaration: NodePath,
): NodePath | undefined {
  const owner =
    declaration.isVariableDeclarator() || declaration.isStatement()
      ? declaration
      : declaration.parentPath;
  const specifier = source.syntax.specifiers.find((path) => owner && path.isDescendant(owner));
  const local = specifier && flows.localModule(source, literalTextOf(specifier.node) ?? '');
  if (!local) return undefined;

  const loaders = new Set(flows.imports.map((origin) => origin.specifier.parent));
  let runsCode = local.syntax.specifiers.some(({ parent }) => !loaders.has(parent));
  local.syntax.program.traverse({
    Function: (inner) => inner.skip(),
    enter({ node }) {
      if ((t.isCallExpression(node) || t.isNewExpression(node)) && !loaders.has(node))
        runsCode = true;
    },
  });
  return runsCode ? specifier : undefined;
}

/** Release 0.2 gave some uses an import of their own. Once both lead to one module, one is enough. */
export function removeAliases(flows: Flows): void {
  for (const source of flows.sources.filter(({ isSelected }) => isSelected)) {
    const classes = [...flows.of(source).bindings].flatMap(([binding, value]) =>
      value instanceof Map || value.member || value.isSubclass ? [] : { binding, ...value },
    );
    const alias = classes.find(({ binding }) => binding.identifier.name === 'LegacyVError');
    if (!alias || !isStandard(alias)) continue;
    const twin = classes.find(
      (other) =>
        other !== alias && other.origin.entry === alias.origin.entry && !other.binding.scope.parent,
    );
    const name = twin?.binding.identifier.name ?? 'VError';
    const { binding } = alias;
    if (binding.referencePaths.some(({ scope }) => scope.getBinding(name) !== twin?.binding))
      continue;
    if (!twin)
      source.replace(
        binding.path.isImportSpecifier() ? binding.path.node : binding.identifier,
        name,
      );
    else if (!removeBinding(source, binding)) continue;
    for (const { node } of new Set(binding.referencePaths)) source.replace(node, name);
  }
}

/** Lists the imports that are left with no site to explain them. */
export function listRemainingImports({ imports }: Flows, remarks: Remarks): void {
  for (const { source, specifier, library, entry, uses } of imports) {
    if (!source.isSelected || entry !== 'native' || library.name !== 'verror' || uses.length > 0)
      continue;
    remarks.leave(source, specifier, {
      reason:
        'no code of the project uses this import any more, but it is exported or named in a comment',
      advice: 'Remove it by hand, unless other projects import it from here.',
    });
  }
}
