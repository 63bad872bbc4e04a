import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Flows } from '../flow/flows';
import type { Use, Value } from '../flow/values';
import { removeBinding } from '../remove-binding';
import type { Source } from '../sources/source';
import { literalTextOf } from '../syntax';
import { plainFormOf } from './construction';

export function nativeVErrorUses({ uses }: Flows): Use[] {
  return uses.filter(
    ({ origin, source }) =>
      origin.library.name === 'verror' && origin.entry === 'native' && source.isSelected,
  );
}

/** Replaces the constructions that have a plain form. One inside another waits for the next round. */
export function replaceConstructions(flows: Flows): void {
  const replacements = nativeVErrorUses(flows).flatMap((use) => {
    const code = use.kind === 'construct' && plainFormOf(use);
    return typeof code === 'string'
      ? [{ source: use.source, call: use.path.parentPath as NodePath, code }]
      : [];
  });
  const replaced = new Set(replacements.map(({ call }) => call.node as t.Node));
  for (const { source, call, code } of replacements) {
    if (!call.findParent(({ node }) => replaced.has(node))) source.replace(call.node, code);
  }
}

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
    : value.origin.library.name === 'verror';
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
