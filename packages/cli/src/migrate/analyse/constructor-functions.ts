// Finds the `util.inherits` subclasses that can stay functions, and inherit from the local class.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Source } from '../read/source';
import { NATIVE_FIELDS } from './obstacles/to-native';
import { bindingOf, lastNameOf, memberName } from './syntax';
import { classOf, isSuperCall, type Import, type Use } from './uses/use';

/** Each one's `VError.call(this, ...)`, with the `VError` of its `inherits(Sub, VError)`. */
export function constructorFunctionsOf({ library, uses }: Import): Map<Use, Use> {
  const oldStyle = library.name === 'verror' ? uses.filter(({ kind }) => kind === 'old-style') : [];
  const found = new Map<Use, Use>();
  for (const inherits of oldStyle) {
    const constructor = constructorGivenTo(inherits.path);
    if (!constructor) continue;
    const inside = oldStyle.filter(({ path }) => path.isDescendant(constructor.path));
    const isSound =
      /^[SVW]Error$/.test(classOf(inherits) ?? '') &&
      inside.every((use) => use.member === inherits.member && isCalledOnThis(use)) &&
      !reachesIntoParent(inherits.source, constructor);
    for (const superCall of isSound ? inside : []) found.set(superCall, inherits);
  }
  return found;
}

function constructorGivenTo({ key, parentPath: call }: NodePath): Binding | undefined {
  if (key !== 1 || !call?.isCallExpression()) return undefined;
  const binding = bindingOf(call.get('arguments.0') as NodePath);
  return binding?.constant ? binding : undefined;
}

// With `apply`, the arguments are the caller's, and the callers of a function can't all be found.
function isCalledOnThis({ path, kind }: Use): boolean {
  const call = path.parentPath?.parent;
  return (
    isSuperCall(path, kind) &&
    t.isCallExpression(call) &&
    lastNameOf(call.callee) === 'call' &&
    t.isThisExpression(call.arguments[0]) &&
    !call.arguments.some((argument) => t.isSpreadElement(argument))
  );
}

/** Whether it calls its parent by `super_`, sets a cause later, or sets a field of /native's. */
function reachesIntoParent(source: Source, { path, referencePaths }: Binding): boolean {
  const additions = referencePaths
    .filter(({ key }) => key === 'object')
    .map((reference) => reference.getStatementParent());
  const ownCode = [path, ...additions];
  return source.syntax.members.some((member) => {
    const { node, key, parent } = member;
    const name = memberName(node) ?? '';
    const isOwn = t.isThisExpression(node.object) || lastNameOf(node.object) === 'prototype';
    const isSet =
      (key === 'left' && t.isAssignmentExpression(parent)) ||
      (key === 'callee' && t.isCallExpression(parent) && parent.arguments.length > 0);
    const clashes = name === 'super_' || (isOwn && isSet && NATIVE_FIELDS.verror?.includes(name));
    return clashes && ownCode.some((code) => code?.isAncestor(member));
  });
}
