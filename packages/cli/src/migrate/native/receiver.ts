// What `x` is, in `x.cause()`.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Use } from '../flow/values';
import {
  bindingOf,
  declaredTypeOf,
  isCaught,
  isErrorName,
  isMember,
  lastNameOf,
  typeNameOf,
  unwrap,
  valueOf,
} from '../syntax';

export type Receiver =
  /** Made by a library, right there. */
  | { kind: 'made'; use: Use }
  /** An object of the project's own, or an old-style subclass, which stays on the default entry. */
  | { kind: 'unrelated' }
  | { kind: 'unknown'; looksLikeError: boolean };

/** The uses of a file, by the expression that names the library's value. */
export type UsesByNode = Map<t.Node, Use>;

export function receiverOf(object: NodePath, uses: UsesByNode): Receiver {
  const value = valueOf(object);
  const unknown: Receiver = {
    kind: 'unknown',
    looksLikeError: looksLikeError(unwrap(object)) || looksLikeError(value),
  };

  if (isGivenOwnMethod(object)) return unknown;
  if (value.isNewExpression() || value.isCallExpression()) {
    const callee = value.get('callee') as NodePath;
    const use = uses.get(callee.node);
    if (use?.kind === 'construct') return { kind: 'made', use };
    return (value.isNewExpression() && instanceOf(callee, uses)) || unknown;
  }
  if (
    value.isObjectExpression() ||
    value.isArrayExpression() ||
    value.isFunction() ||
    value.isClass()
  )
    return { kind: 'unrelated' };
  if (value.isThisExpression() || value.isSuper()) {
    const owner = value.findParent(
      (above) =>
        (above.isFunction() && !above.isArrowFunctionExpression()) || above.isClassProperty(),
    );
    if (owner?.isObjectMethod() || t.isObjectProperty(owner?.parent)) return { kind: 'unrelated' };
    return (
      (owner?.parentPath?.isClassBody() && instanceOf(owner.parentPath.parentPath, uses)) || unknown
    );
  }
  const binding = bindingOf(value);
  if (binding?.path.isClassDeclaration() || binding?.path.isFunctionDeclaration())
    return { kind: 'unrelated' };
  return hasUnrelatedType(unwrap(object), uses) ? { kind: 'unrelated' } : unknown;
}

function isGivenOwnMethod(object: NodePath): boolean {
  return (bindingOf(unwrap(object))?.referencePaths ?? []).some(
    ({ parentPath: member }) =>
      isMember(member) &&
      member.key === 'left' &&
      /^(?:cause|errors)$/.test(lastNameOf(member.node) ?? '') &&
      !valueOf(object).isObjectExpression(),
  );
}

/** What the instances of a class are, if its ancestry can be seen in this file. */
function instanceOf(constructor: NodePath, uses: UsesByNode, depth = 0): Receiver | undefined {
  const value = valueOf(constructor);
  const declaration = bindingOf(value)?.constant ? (bindingOf(value)?.path ?? value) : value;
  if (declaration.isFunctionDeclaration() || declaration.isFunctionExpression())
    return { kind: 'unrelated' };
  if (!declaration.isClass() || depth > 8) return undefined;
  const { superClass } = declaration.node;
  if (!superClass) return { kind: 'unrelated' };
  const use = uses.get(superClass);
  if (use) return { kind: 'made', use };
  const parent = declaration.get('superClass') as NodePath;
  const isBuiltIn = parent.isIdentifier() && !bindingOf(parent);
  return isBuiltIn ? { kind: 'unrelated' } : instanceOf(parent, uses, depth + 1);
}

/** A class of this file that isn't an error of a library, or an interface that extends nothing. */
function hasUnrelatedType(variable: NodePath, uses: UsesByNode): boolean {
  const type = declaredTypeOf(variable);
  if (
    !t.isTSTypeReference(type) ||
    !t.isIdentifier(type.typeName) ||
    isErrorName(type.typeName.name)
  )
    return false;
  const { name } = type.typeName;
  const declaration = variable.scope.getBinding(name)?.path;
  if (declaration?.isClass()) return instanceOf(declaration, uses)?.kind === 'unrelated';
  return (variable.scope.getProgramParent().block as t.Program).body.some((statement) => {
    const node = t.isExportNamedDeclaration(statement) ? statement.declaration : statement;
    return t.isTSInterfaceDeclaration(node) && node.id.name === name && !node.extends?.length;
  });
}

function looksLikeError(object: NodePath): boolean {
  const binding = bindingOf(object);
  if (binding && isCaught(binding)) return true;
  if (isErrorName(typeNameOf(declaredTypeOf(object)))) return true;
  const { node } = object;
  if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
    return /^(?:cause|causeOf|findCauseByName|errorFromList)$/.test(lastNameOf(node.callee) ?? '');
  }
  return (object.isIdentifier() || isMember(object)) && isErrorName(lastNameOf(node));
}
