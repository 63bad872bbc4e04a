// Finds the `util.inherits` subclasses that are certain to mean the same as a class.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isSuperCall, type Use } from './uses/use';
import { startOf } from '../read/source';
import { bindingOf, isMember, lastNameOf, memberName } from './syntax';

export interface OldStyleSubclass {
  constructor: NodePath<t.FunctionDeclaration>;
  /** `util.inherits(Sub, VError)` */
  inherits: NodePath<t.CallExpression>;
  /** `VError.call(this, ...)` */
  superCall: NodePath<t.CallExpression>;
}

export function convertibleSubclass(use: Use, others: Use[]): OldStyleSubclass | undefined {
  const inherits = use.path.parentPath;
  if (
    use.kind !== 'old-style' ||
    use.path.key !== 1 ||
    !inherits?.isCallExpression() ||
    !isNodeInherits(inherits)
  )
    return undefined;
  const binding = bindingOf(inherits.get('arguments.0') as NodePath);
  const constructor = binding?.path;
  if (!binding?.constant || !constructor?.isFunctionDeclaration({ async: false, generator: false }))
    return undefined;

  const superCalls = others.filter(
    ({ path, kind }) => isSuperCall(path, kind) && path.isDescendant(constructor),
  );
  const superCall = superCalls[0]?.path.parentPath?.parentPath;
  const isCertain =
    superCalls.length === 1 &&
    superCalls[0]?.member === use.member &&
    superCall?.isCallExpression() &&
    inherits.parentPath.parentPath === constructor.parentPath &&
    startOf(inherits.node) > startOf(constructor.node) &&
    isDefinedBefore(use.path, constructor) &&
    isOnlyConstructed(binding, inherits) &&
    startsWithSuperCall(constructor, superCall) &&
    meansTheSameInStrictMode(constructor);
  return isCertain ? { constructor, inherits, superCall } : undefined;
}

function isNodeInherits(call: NodePath<t.CallExpression>): boolean {
  const callee = call.get('callee');
  const declaration = bindingOf(
    isMember(callee) ? (callee.get('object') as NodePath) : callee,
  )?.path;
  const loader = declaration?.isVariableDeclarator()
    ? declaration.node.init
    : (declaration?.parent ?? callee.node);
  let isFromUtil = false;
  if (loader)
    t.traverseFast(
      loader,
      (node) =>
        void (isFromUtil ||= t.isStringLiteral(node) && /^(?:node:)?util$/.test(node.value)),
    );
  return (
    isFromUtil && lastNameOf(callee.node) === 'inherits' && t.isExpressionStatement(call.parent)
  );
}

// `extends` reads the parent where the class stands, which is earlier than `inherits` did.
function isDefinedBefore(parent: NodePath, constructor: NodePath): boolean {
  const binding = bindingOf(isMember(parent) ? (parent.get('object') as NodePath) : parent);
  return (
    binding?.constantViolations.length === 0 &&
    startOf(binding.identifier) < startOf(constructor.node)
  );
}

// A function that is called above the class could construct it before it exists.
function mayRunOwnCode(statement: NodePath): boolean {
  let runs = false;
  if (statement.isFunction()) return false;
  statement.traverse({
    Function: (inner) => inner.skip(),
    enter({ node }) {
      const isCall = t.isCallExpression(node) || t.isNewExpression(node);
      if (isCall && !/^(?:require|createRequire|inherits)$/.test(lastNameOf(node.callee) ?? ''))
        runs = true;
    },
  });
  return runs;
}

/** A class is not hoisted and can't be called, so every mention of it must be in plain sight. */
function isOnlyConstructed(
  { referencePaths, path: constructor }: Binding,
  inherits: NodePath,
): boolean {
  return referencePaths.every((reference) => {
    const { parent, parentPath, key } = reference;
    if (parentPath === inherits) return true;
    const runsAtOnce = reference.getFunctionParent() === constructor.getFunctionParent();
    const mayRunEarlier = runsAtOnce
      ? startOf(reference.node) < startOf(constructor.node)
      : !reference.isDescendant(constructor) &&
        constructor.getAllPrevSiblings().some(mayRunOwnCode);
    if (mayRunEarlier) return false;
    if (t.isNewExpression(parent)) return key === 'callee';
    if (t.isBinaryExpression(parent, { operator: 'instanceof' })) return key === 'right';
    if (t.isObjectProperty(parent)) return lastNameOf(parent.key) === 'constructorOpt';
    if (t.isCallExpression(parent))
      return key === 1 && t.matchesPattern(parent.callee, 'Error.captureStackTrace');
    // `Sub.prototype.method = ...` is fine, unless that is a field on /native.
    const method =
      isMember(parentPath) && memberName(parentPath.node) === 'prototype'
        ? parentPath.parentPath
        : undefined;
    return (
      isMember(method) &&
      !['cause', 'errors', 'constructor', undefined].includes(memberName(method.node))
    );
  });
}

function startsWithSuperCall(
  constructor: NodePath<t.FunctionDeclaration>,
  call: NodePath<t.CallExpression>,
): boolean {
  const [self, ...args] = call.node.arguments;
  const isList = t.isIdentifier(args[0], { name: 'arguments' }) || t.isArrayExpression(args[0]);
  if (lastNameOf(call.node.callee) === 'apply' && !(args.length === 1 && isList)) return false;
  if (
    !t.isThisExpression(self) ||
    !t.isExpressionStatement(call.parent) ||
    call.parentPath.parent !== constructor.node.body
  )
    return false;

  let isSound = true;
  constructor.traverse({
    ThisExpression({ node }) {
      if (node !== self && startOf(node) < (call.node.end as number)) isSound = false;
    },
    ReturnStatement(statement) {
      if (statement.getFunctionParent() === constructor) isSound = false;
    },
  });
  return isSound;
}

// The body of a class is strict code, whatever the file is.
function meansTheSameInStrictMode(constructor: NodePath<t.FunctionDeclaration>): boolean {
  if (constructor.isInStrictMode()) return true;
  const reassignsParameter = Object.values(constructor.scope.bindings).some(
    ({ kind, constant }) => kind === 'param' && !constant,
  );
  let isSame = true;
  const differs = (): void => void (isSame = false);
  constructor.traverse({
    WithStatement: differs,
    FunctionDeclaration: differs,
    ThisExpression(self) {
      if (
        self.findParent((above) => above.isFunction() && !above.isArrowFunctionExpression()) !==
        constructor
      )
        differs();
    },
    Identifier({ node: { name }, key, parent, scope }) {
      if (
        name === 'callee' ||
        name === 'caller' ||
        name === 'eval' ||
        (name === 'arguments' && reassignsParameter)
      )
        differs();
      const isWritten =
        (key === 'left' && (t.isAssignmentExpression(parent) || t.isFor(parent))) ||
        t.isUpdateExpression(parent);
      if (isWritten && !scope.getBinding(name)) differs();
    },
  });
  return isSame;
}
