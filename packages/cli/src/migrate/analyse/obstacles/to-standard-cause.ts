// What keeps an import from moving to /native or to the local class, whose errors have a standard cause.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import ts from 'typescript';
import { whyUncovered } from '../../../libraries';
import type { ProjectFiles } from '../../read/project-files';
import { installedFor, typeScriptBelow } from '../../read/installed';
import { childOf, type Member } from '../../read/parse';
import { Obstacle } from '../../read/remarks';
import { hasMalformedFormat, MEND_FORMAT } from '../arguments/format';
import { bindingOf, isMember, lastNameOf, memberName, nameOf, valueOf } from '../syntax';
import { isConstructionSite, isVError, type Import, type Use } from '../uses/use';

const OLDEST_TYPESCRIPT = '3.9';
const WRITE_CLASS = 'Rewrite it as a class, and run migrate again.';
const MESSAGE_GETTER = new Obstacle(
  "the subclass has a getter for `message`, which the error's own `message` would hide",
  'Assign `this.message` in its constructor, and run migrate again.',
);

// Fields of the errors of /native, which a subclass can't also have as its own.
const NATIVE_FIELDS: Record<string, string[]> = {
  verror: ['cause', 'errors', 'info', 'shortMessage'],
  error: ['cause', 'errors'],
  rerror: ['chain', 'stack'],
  cannot: ['message', 'stack'],
};

export function obstacleToImport(origin: Import, isLocal: boolean): Obstacle | undefined {
  const { library, subpath, entry, source } = origin;
  if (library.name === 'cannot' && subpath.startsWith('/v0'))
    return new Obstacle('cannot 0.1 has no /native entry', 'Move to the API of cannot 2 first.');
  if (library.name === 'error' && entry === 'other' && !isLocal) {
    const reason = `error${subpath} makes real errors with a standard \`cause\` already, and has no /native`;
    return new Obstacle(reason, 'It can stay as it is.');
  }
  if (entry !== 'default' && !(isLocal && entry === 'other')) return undefined;
  const { name, version, isShim } = installedFor(source, origin);
  const isOther = name && !isShim && name !== library.name;
  const uncovered = name === library.name && whyUncovered(library, String(version));
  if (isOther || uncovered) {
    const reason = `${name} ${version} is installed (${uncovered || 'that is another package'})`;
    return new Obstacle(reason, 'Upgrade to a covered version, or migrate this file by hand.');
  }
  const compiler = source.isTypeScript && typeScriptBelow(OLDEST_TYPESCRIPT, source);
  if (!compiler) return undefined;
  return new Obstacle(
    `TypeScript ${compiler} is too old for the types of /native, and for those of --to local`,
    `Upgrade to TypeScript ${OLDEST_TYPESCRIPT} or later, and use --to local.`,
  );
}

/** Why this use would not mean the same on `/native`, if it wouldn't. */
export function obstacleToNative(use: Use): Obstacle | undefined {
  const { kind, path, origin, member } = use;
  // Its /native is the same module.
  if (origin.library.name === 'berrors') return undefined;
  if (kind === 'old-style' && !isVError(origin))
    return new Obstacle('an old-style subclass', WRITE_CLASS);
  if (kind === 'patch') {
    const advice = 'Move the change into a subclass or a function of your own.';
    return new Obstacle(`it replaces ${member} on the library itself`, advice);
  }
  if (kind === 'escape') {
    const advice = `If that code never calls \`cause()\`, import ${origin.packageName}/native by hand.`;
    return new Obstacle('the library is handed to code that the codemod cannot follow', advice);
  }
  const call = path.parent as t.CallExpression;
  if (kind === 'construct' && isVError(origin) && hasMalformedFormat(call.arguments)) {
    const reason = 'the format has a `%` that verror cannot format';
    return new Obstacle(`${reason}, and /native would print another message`, MEND_FORMAT);
  }
  return obstacleInFields(use, NATIVE_FIELDS[origin.library.name] ?? []);
}

/** Why this use would not mean the same on the local class, if it wouldn't. */
export function obstacleToLocal(use: Use): Obstacle | undefined {
  const { project, path } = use.source;
  const { name } = use.origin.library;
  if (name !== 'verror') return obstacleToWholeModule(use);
  if (hasTypeArguments(use))
    return new Obstacle(
      'the local class takes no type for its info',
      'Take the type argument out, and run migrate again.',
    );
  const reason = 'an old-style subclass of the local class needs a `target` of ES2015 or later';
  if (use.kind === 'old-style' && compilesClassesAway(project, path))
    return new Obstacle(reason, WRITE_CLASS);
  return hasMessageGetter(use) ? MESSAGE_GETTER : obstacleInFields(use, ['cause', 'errors']);
}

function obstacleToWholeModule(use: Use): Obstacle | undefined {
  if (use.origin.library.name !== 'rerror') return undefined;
  if (use.kind === 'old-style' && isConstructionSite(use))
    return new Obstacle("an old-style subclass can't call the local class", WRITE_CLASS);
  return obstacleInFields(use, NATIVE_FIELDS.rerror ?? []);
}

/** As in `new VError<{ file: string }>()`, which only /native allows. */
export function hasTypeArguments({ path: { parent } }: Use): boolean {
  const given = t.isClass(parent)
    ? parent.superTypeParameters
    : 'typeParameters' in parent && parent.typeParameters;
  return Boolean(given);
}

function hasMessageGetter({ kind, path: { parent } }: Use): boolean {
  const members = kind === 'extend' ? (parent as t.Class).body.body : [];
  return members.some(
    (member) =>
      member.type === 'ClassMethod' && member.kind === 'get' && nameOf(member.key) === 'message',
  );
}

export function compilesClassesAway({ configs }: ProjectFiles, file: string): boolean {
  const options = configs.of(file)?.options;
  if (!options || options.noEmit) return false;
  const isCompiled = /\.[cm]?tsx?$/.test(file) || (options.outDir && options.allowJs);
  return Boolean(isCompiled) && ts.getDefaultLibFileName(options) === 'lib.d.ts';
}

function obstacleInFields(use: Use, fields: string[]): Obstacle | undefined {
  const field = ownMembersOf(use).find((name) => fields.includes(name ?? ''));
  if (field) {
    const reason = `the subclass has its own \`${field}\`, or that of \`super\`, and it would be a field of its errors`;
    return new Obstacle(reason, `Rename or remove \`${field}\`, or take it from \`this\`.`);
  }
  if (!isVError(use.origin) || !setsCauseLater(use)) return undefined;
  const advice = 'Pass the cause to the constructor, or assign `cause`.';
  return new Obstacle('its cause is set later, with `cause(err)`', advice);
}

/** What a subclass defines, or takes from `super`. An old-style one may get a `cause()` anywhere in its file. */
function ownMembersOf({ kind, path, source }: Use): (string | undefined)[] {
  const isOwnCause = ({ node }: NodePath<Member>): boolean =>
    lastNameOf(node.object) === 'prototype' && memberName(node) === 'cause';
  if (kind === 'old-style' && source.syntax.members.some(isOwnCause)) return ['cause'];
  if (kind !== 'extend') return [];
  const names: (string | undefined)[] = [];
  const subclass = path.parentPath as NodePath<t.Class>;
  for (const member of subclass.get('body').get('body')) {
    if (!('key' in member.node) || member.node.static) continue;
    names.push(nameOf(member.node.key, 'computed' in member.node && member.node.computed));
    member.traverse({
      Super({ parentPath: above }) {
        if (isMember(above)) names.push(memberName(above.node));
      },
    });
  }
  return names;
}

/** Whether `cause(err)` is called on the variable that gets the new error, or on a subclass's `this`. */
function setsCauseLater({ kind, path, source }: Use): boolean {
  return source.syntax.members.some((member) => {
    if (memberName(member.node) !== 'cause' || member.key !== 'callee') return false;
    if ((member.parent as t.CallExpression).arguments.length === 0) return false;
    const object = childOf(member, 'object');
    if (kind === 'construct') return bindingOf(object)?.path === path.parentPath?.parentPath;
    return valueOf(object).isThisExpression() && (kind === 'old-style' || kind === 'extend');
  });
}
