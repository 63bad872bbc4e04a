// What keeps an import from moving to /native or to the local class, whose errors have a standard cause.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import ts from 'typescript';
import type { Codebase } from '../../read/codebase';
import { installedFor, typeScriptBelow } from '../../read/installed';
import type { Obstacle } from '../../read/remarks';
import { hasMalformedFormat } from '../arguments/format';
import { isMember, lastNameOf, memberName, nameOf } from '../syntax';
import type { Import, Use } from '../uses/use';

const OLDEST_TYPESCRIPT = '3.9';

// Fields of the errors of /native, which a subclass can't also have as its own.
const NATIVE_FIELDS: Record<string, string[]> = {
  verror: ['cause', 'errors', 'info', 'shortMessage'],
  error: ['cause', 'errors'],
  rerror: ['chain', 'stack'],
  cannot: ['message', 'stack'],
};

export function obstacleToImport(codebase: Codebase, origin: Import): Obstacle | undefined {
  const { library, subpath, entry, source } = origin;
  if (library.name === 'cannot' && subpath.startsWith('/v0')) {
    return {
      reason: 'cannot 0.1 has no /native entry',
      advice: 'Move to the API of cannot 2 first.',
    };
  }
  if (library.name === 'error' && entry === 'other') {
    return {
      reason: `error${subpath} makes real errors with a standard \`cause\` already, and has no /native`,
      advice: 'It can stay as it is.',
    };
  }
  if (entry !== 'default') return undefined;
  const installed = installedFor(source.path, origin);
  if (installed.kind === 'unfit') {
    return {
      reason: installed.reason,
      advice: 'Upgrade to a covered version, or migrate this file by hand.',
    };
  }
  const version = source.isTypeScript && typeScriptBelow(OLDEST_TYPESCRIPT, codebase, source.path);
  if (!version) return undefined;
  return {
    reason: `TypeScript ${version} is too old for the types of /native, and for those of --to local`,
    advice: `Upgrade to TypeScript ${OLDEST_TYPESCRIPT} or later, and use --to local.`,
  };
}

/** Why this use would not mean the same on `/native`, if it wouldn't. */
export function obstacleToNative(use: Use): Obstacle | undefined {
  const { kind, path, origin, member } = use;
  const library = origin.library.name;
  // Its /native is the same module.
  if (library === 'berrors') return undefined;

  if (kind === 'old-style' && library !== 'verror') {
    return {
      reason: 'an old-style subclass',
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
      advice: `If that code never calls \`cause()\`, import ${origin.packageName}/native by hand.`,
    };
  }
  const isVError = kind === 'construct' && library === 'verror';
  if (isVError && hasMalformedFormat((path.parent as t.CallExpression).arguments)) {
    return {
      reason:
        'the format has a `%` that verror cannot format, and /native would print another message',
      advice: 'Write `%%` for a percent sign, and give each directive an argument.',
    };
  }
  return obstacleInFields(use, NATIVE_FIELDS[library] ?? []);
}

/** Why this use would not mean the same on the local class, if it wouldn't. */
export function obstacleToLocal(codebase: Codebase, use: Use): Obstacle | undefined {
  if (use.kind === 'old-style' && compilesClassesAway(codebase, use.source.path)) {
    return {
      reason: 'an old-style subclass of the local class needs a `target` of ES2015 or later',
      advice: 'Rewrite it as a class, and run migrate again.',
    };
  }
  return obstacleInFields(use, ['cause', 'errors']);
}

export function compilesClassesAway({ configs }: Codebase, file: string): boolean {
  const config = configs.of(file);
  if (!config || config.options.noEmit) return false;
  const isCompiled = /\.[cm]?tsx?$/.test(file) || (config.options.outDir && config.options.allowJs);
  return Boolean(isCompiled) && ts.getDefaultLibFileName(config.options) === 'lib.d.ts';
}

function obstacleInFields(use: Use, fields: string[]): Obstacle | undefined {
  const field = ownMembersOf(use).find((name) => name !== undefined && fields.includes(name));
  if (field !== undefined) {
    return {
      reason: `the subclass has its own \`${field}\`, which would be a field of its errors`,
      advice: `Rename or remove \`${field}\`.`,
    };
  }
  if (use.origin.library.name !== 'verror' || !setsCauseLater(use)) return undefined;
  return {
    reason: 'its cause is set later, with `cause(err)`',
    advice: 'Pass the cause to the constructor, or assign `cause`.',
  };
}

/** What a subclass defines, or takes from `super`. An old-style one may get a `cause()` anywhere in its file. */
function ownMembersOf({ kind, path, source }: Use): (string | undefined)[] {
  if (kind === 'old-style') {
    return source.syntax.members
      .filter(({ node }) => lastNameOf(node.object) === 'prototype')
      .map(({ node }) => memberName(node))
      .filter((name) => name === 'cause');
  }
  if (kind !== 'extend') return [];
  const subclass = path.parentPath as NodePath<t.Class>;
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
  return names;
}

/** Whether `cause(err)` is called on the variable that gets the new error, or on a subclass's `this`. */
function setsCauseLater({ kind, path, source }: Use): boolean {
  const made = path.parentPath as NodePath;
  const variable = t.isVariableDeclarator(made.parent) ? nameOf(made.parent.id) : undefined;
  const isMade = (object: NodePath): boolean =>
    kind === 'construct'
      ? variable !== undefined &&
        Boolean(made.scope.getBinding(variable)?.referencePaths.includes(object))
      : object.isThisExpression() && (kind === 'old-style' || kind === 'extend');
  return source.syntax.members.some(
    (member) =>
      memberName(member.node) === 'cause' &&
      member.key === 'callee' &&
      (member.parent as t.CallExpression).arguments.length > 0 &&
      isMade(member.get('object') as NodePath),
  );
}
