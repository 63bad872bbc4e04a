// Finds the parts that declare no name in a module's syntax tree, in the form of any release.
import * as t from '@babel/types';
import { calleeName, lastNameOf, literalTextOf, nameOf } from '../analyse/syntax';
import { EXTRAS, type Extra } from './contents';

/** `className` is what the module calls its main class. */
export function extrasIn(nodes: t.Node[], className: string): Extra[] {
  const isClass = (node: t.Node | undefined): boolean => t.isIdentifier(node, { name: className });
  const isPrototype = (node: t.Node | undefined): boolean =>
    t.isMemberExpression(node) && isClass(node.object) && lastNameOf(node) === 'prototype';
  const members = nodes.flatMap((node) =>
    t.isClassDeclaration(node) && isClass(node.id ?? undefined) ? node.body.body : [],
  );
  const hasMember = (key: string, isStatic: boolean): boolean =>
    members.some(
      (one) => 'key' in one && nameOf(one.key) === key && Boolean(one.static) === isStatic,
    );
  const gives = (key: string, isTarget: (node: t.Node | undefined) => boolean): boolean =>
    nodes.some((node) => defines(node, key, isTarget));
  const calls = nodes.filter((node) => t.isCallExpression(node));

  const has: Record<Extra, boolean> = {
    toString: hasMember('toString', false) || gives('toString', isPrototype),
    // Release 0.3 defines it on each error.
    causeAlias: hasMember('jse_cause', false) || gives('jse_cause', () => true),
    oldStyle: hasMember('apply', true) || gives('apply', isClass),
    listedStatics: calls.some(
      (call) => calleeName(call) === 'getOwnPropertyNames' && isClass(call.arguments[0]),
    ),
    // Release 0.3 has `addNativeField('shortMessage', ...)`.
    nativeFields:
      hasMember('shortMessage', false) ||
      calls.some((call) => literalTextOf(call.arguments[0]) === 'shortMessage'),
  };
  return EXTRAS.filter((extra) => has[extra]);
}

/** `target.key = ...`, `define(target, 'key', ...)` or `Object.assign(target, { key })`. */
function defines(
  node: t.Node,
  key: string,
  isTarget: (node: t.Node | undefined) => boolean,
): boolean {
  if (t.isAssignmentExpression(node))
    return (
      t.isMemberExpression(node.left) && lastNameOf(node.left) === key && isTarget(node.left.object)
    );
  if (!t.isCallExpression(node) || !isTarget(node.arguments[0]) || node.arguments.length < 2)
    return false;
  const [, second, third] = node.arguments;
  const keys = t.isObjectExpression(second) ? second.properties : [];
  return (
    (third !== undefined && literalTextOf(second) === key) ||
    keys.some((property) => 'key' in property && nameOf(property.key) === key)
  );
}
