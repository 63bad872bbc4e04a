import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Use } from '../uses/use';
import { hasMalformedFormat } from '../arguments/format';
import type { Obstacle } from '../../read/remarks';
import { isMember, memberName, nameOf } from '../syntax';

// Fields of the errors of /native, which a subclass can't also have as its own.
export const NATIVE_FIELDS: Record<string, string[]> = {
  verror: ['cause', 'errors', 'info', 'shortMessage'],
  error: ['cause', 'errors'],
  rerror: ['chain', 'stack'],
  cannot: ['message', 'stack'],
};

/** Why this use would not mean the same on `/native`, if it wouldn't. */
export function obstacleToNative(use: Use): Obstacle | undefined {
  const { kind, path, origin, member } = use;
  const library = origin.library.name;
  // Its /native is the same module.
  if (library === 'berrors') return undefined;

  if (kind === 'old-style') {
    const passesOn = t.isMemberExpression(path.parent) && memberName(path.parent) === 'apply';
    return {
      reason: passesOn
        ? "an old-style subclass that hands verror its arguments with `apply`, so they can't be rewritten"
        : 'an old-style subclass, which may be called without `new` or subclassed in turn',
      advice: 'Rewrite it as a class and run migrate again.',
    };
  }
  if (kind === 'patch') {
    return {
      reason: `it replaces ${member} on the library itself`,
      advice: 'Move the change into a subclass or a function of your own.',
    };
  }
  if (kind === 'escape') {
    return {
      reason: 'the library is handed to code that the codemod cannot follow',
      advice: `If that code never calls \`cause()\` or subclasses it the old way, import ${origin.packageName}/native by hand.`,
    };
  }
  if (kind === 'extend') {
    const field = clashingField(path.parentPath as NodePath<t.Class>, NATIVE_FIELDS[library] ?? []);
    if (field === undefined) return undefined;
    return {
      reason: `the subclass has its own \`${field}\`, which is a field on /native`,
      advice: `Rename or remove \`${field}\`.`,
    };
  }
  if (kind !== 'construct' || library !== 'verror') return undefined;

  if (hasMalformedFormat((path.parent as t.CallExpression).arguments)) {
    return {
      reason:
        'the format has a `%` that verror cannot format, and /native would print another message',
      advice: 'Write `%%` for a percent sign, and give each directive an argument.',
    };
  }
  if (setsCauseLater(path.parentPath as NodePath)) {
    return {
      reason: 'its cause is set later, with `cause(err)`',
      advice: 'Pass the cause to the constructor, or assign `cause`.',
    };
  }
  return undefined;
}

function clashingField(subclass: NodePath<t.Class>, fields: string[]): string | undefined {
  const names = subclass.node.body.body.map((member) =>
    'key' in member && !member.static
      ? nameOf(member.key, 'computed' in member && member.computed)
      : undefined,
  );
  subclass.traverse({
    Super({ parentPath }) {
      if (isMember(parentPath) && !parentPath.getFunctionParent()?.isClassMethod({ static: true }))
        names.push(memberName(parentPath.node));
    },
  });
  return names.find((name) => name !== undefined && fields.includes(name));
}

function setsCauseLater({ parentPath }: NodePath): boolean {
  const name = parentPath?.isVariableDeclarator() ? nameOf(parentPath.node.id) : undefined;
  const references =
    name === undefined ? [] : (parentPath?.scope.getBinding(name)?.referencePaths ?? []);
  return references.some(({ parentPath: member }) => {
    if (!isMember(member) || memberName(member.node) !== 'cause' || member.key !== 'callee')
      return false;
    return t.isCallExpression(member.parent) && member.parent.arguments.length > 0;
  });
}
