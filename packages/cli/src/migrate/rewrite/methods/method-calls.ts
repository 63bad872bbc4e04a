// `cause()` and `errors()` are properties on /native and on the local class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isPublishable } from '../../../project/manifest';
import { nowProperties } from '../../analyse/arguments/effects';
import { isMember, memberName, unwrap } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { isStandard, type Use } from '../../analyse/uses/use';
import { hasOwnMethod, looksLikeError, madeBy, testedFor } from '../../analyse/values/method-owner';
import type { Types } from '../../analyse/values/types';
import { childOf, type Call, type Member } from '../../read/parse';
import { leave, placeOf, review } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import { TEST_FILE } from '../../read/roles';
import { endOf, sourceOf, startOf } from '../../read/source';
import type { LocalModules } from '../local/modules';
import { followsOpenStatement } from '../style';
import { BothForms } from './both-forms';
import { ClassNames } from './classes';
import {
  asksForMethod,
  guardAround,
  hasGuardNearby,
  isBothForms,
  isWidened,
  reliesOnMethod,
  widenGuard,
} from './guards';

const METHODS = ['cause', 'errors'] as const;
type Method = (typeof METHODS)[number];

// What has the method on the default entry, by its path from the exports.
const OWNERS: Record<Method, Record<string, RegExp>> = {
  cause: {
    verror: /^(?:|[SW]Error|MultiError|errorFromList)$/,
    error: /^(?:WError|wrapf|WError\.wrap)$/,
  },
  errors: { verror: /^(?:MultiError|errorFromList)$/, error: /^MultiError/ },
};
// The class that all of those extend.
const CLASSES: Record<Method, Record<string, string>> = {
  cause: { verror: 'VError', error: 'WError' },
  errors: { verror: 'MultiError', error: 'MultiError' },
};
const READS_ONLY =
  /^(?:length|at|map|flatMap|filter|find|forEach|some|every|includes|indexOf|join|reduce|slice|concat)$/;

export interface Circumstances {
  /** Errors that still have the methods can reach the project's code. */
  meetsLegacy: boolean;
  /** The type of `cause` will be `unknown`, as it is everywhere but on the local class. */
  needsCast: boolean;
  /** Sites become built-in errors, which have no class of their own to test for. */
  isPlain: boolean;
  modules: LocalModules | undefined;
}

interface Context extends Circumstances {
  flows: Flows;
  /** The libraries whose migrated errors had each method. */
  libraries: Record<Method, string[]>;
  classNames: ClassNames;
  bothForms: BothForms;
}

export function rewriteMethodCalls(types: Types, flows: Flows, given: Circumstances): void {
  const librariesWith = (method: Method): string[] => [
    ...new Set(
      flows.uses.flatMap((use) => (hasProperty(use, method) ? use.origin.library.name : [])),
    ),
  ];
  const libraries = { cause: librariesWith('cause'), errors: librariesWith('errors') };
  const methods = METHODS.filter((name) => libraries[name].length > 0);
  for (const source of flows.sources) {
    const classNames = new ClassNames(flows, source, given.modules);
    const bothForms = new BothForms(source, () => classNames.local());
    const context = { ...given, flows, libraries, classNames, bothForms };
    // A guard repeats its subject, so it comes after the calls that the subject may have.
    const { members, literals } = source.syntax;
    const isGuard = ({ parent }: NodePath): number => Number(t.isUnaryExpression(parent));
    for (const member of members.toSorted((a, b) => isGuard(a) - isGuard(b))) {
      const method = methods.find((name) => name === memberName(member.node));
      // `VError.cause(err)` is a helper, and stays one.
      if (!method || flows.useAt(member) || isBothForms(member)) continue;
      if (mayBeMethod(member)) rewrite(types, member, method, context);
      else if (reliesOnMethod(member)) review('method-test', member.parentPath);
    }
    for (const literal of methods.includes('cause') ? literals.filter(asksForMethod) : [])
      review('method-test', literal.parentPath as NodePath);
    bothForms.addHelpers();
  }
}

/** Whether it is a `cause` or an `errors` that is called, or whose `typeof` is taken. */
export function mayBeMethod({ node, key, parent }: NodePath<Member>): boolean {
  if (!METHODS.some((name) => name === memberName(node))) return false;
  return key === 'callee'
    ? !t.isNewExpression(parent)
    : t.isUnaryExpression(parent, { operator: 'typeof' });
}

function hasProperty(use: Use, method: Method): boolean {
  return isStandard(use) && Boolean(OWNERS[method][use.origin.library.name]?.test(use.member));
}

function rewrite(types: Types, member: NodePath<Member>, method: Method, context: Context): void {
  const { flows, meetsLegacy } = context;
  const source = sourceOf(member);
  const object = childOf(member, 'object');
  const maker = madeBy(flows, object);
  const use = maker ?? testedFor(flows, object);
  if (maker ? !hasProperty(maker, method) : !use && hasOwnMethod(types, object, method)) return;
  const isLikely = Boolean(use) || looksLikeError(types, object);
  // Many things have an `errors()`. Few but errors have a `cause()`.
  const uses = [...flows.of(source).uses.values()];
  if (method === 'errors' && !isLikely && uses.every(({ member }) => member.endsWith('Of'))) return;

  const byHand = `If this can be a migrated error, read \`${method}\` as a property where it is no function.`;
  const stay = (reason: string, advice = byHand): void => {
    leave(member, new Obstacle(reason, advice));
    source.project.remarks.needingMethods.push(placeOf(member));
  };
  const call = member.parentPath as NodePath<Call>;
  if (member.key !== 'callee') {
    if (source.isSelected && rewriteGuard(member, method, context)) return;
    return stay(`it tests for a callable \`${method}\`, which migrated errors don't have`);
  }
  if (call.node.arguments.length > 0) {
    const reason = '`cause(err)` sets the cause, which on a migrated error is an assignment';
    return isLikely && method === 'cause' ? stay(reason, 'Assign `cause`.') : undefined;
  }
  if (!source.isSelected)
    return stay(
      `\`${method}()\` is called outside the paths that were given`,
      'Run migrate on this file too.',
    );

  const isWrapped = object.isSequenceExpression() || member.node.extra?.parenthesized;
  if (isWrapped || object.isSuper() || source.hasCommentIn(endOf(object), endOf(call)))
    return stay(
      `a comment, parentheses or \`super\` keep this \`${method}()\` as it is, and it throws on a migrated error`,
    );

  // The users of a published package may pass it any error.
  const isPublished = isPublishable(source.package.manifest) && !TEST_FILE.test(source.path);
  // `cause?.()` also skips the rest of its chain for an error that never had the method.
  const isUnsure = meetsLegacy || isPublished || call.node.optional || hasGuardNearby(member);
  const isProperty = use
    ? hasProperty(use, method) && (maker || use.isSubclass || !meetsLegacy)
    : isLikely && method === 'cause' && !isUnsure;
  if (!isProperty) return context.bothForms.rewrite(call, method);
  source.edits.remove(endOf(member), endOf(call));
  nowProperties.add(call.node);
  if (method === 'errors') return copyUnlessOnlyRead(call);
  // The checker has been told only of verror's types.
  const isOfError = use?.origin.library.name === 'error';
  if (context.needsCast && source.isTypeScript && (isOfError || !types.isOnly(object, 'unknown'))) {
    cast(call, isOfError ? 'Error' : 'Error | undefined');
    context.bothForms.continueChain(call);
  }
}

/** Returns whether it could. */
function rewriteGuard(member: NodePath<Member>, method: Method, context: Context): boolean {
  const guard = guardAround(member);
  if (!guard) return isWidened(member);
  if (context.isPlain && method === 'cause') {
    widenGuard(guard, member, ['Error']);
    review('plain-guard', guard);
    return true;
  }
  const classes = context.libraries[method].flatMap(
    (library) => context.classNames.of(library, CLASSES[method][library] as string) ?? [],
  );
  if (classes.length > 0) widenGuard(guard, unwrap(childOf(member, 'object')), classes);
  return classes.length === context.libraries[method].length;
}

/** `errors()` gave a copy, which the caller may go on to change. */
function copyUnlessOnlyRead(call: NodePath<Call>): void {
  const { parentPath: above, key } = call;
  const isOnlyRead =
    key === 'object' && isMember(above)
      ? READS_ONLY.test(memberName(above.node) ?? '') ||
        (above.node.computed && above.key !== 'left')
      : above.isForOfStatement();
  if (!isOnlyRead) sourceOf(call).edits.appendLeft(endOf(call.node.callee), '.slice()');
}

/** The property is typed `unknown`, and the code around it was written for the method's type. */
function cast(call: NodePath<Call>, type: string): void {
  const { parent, listKey, key } = call;
  if (t.isTSAsExpression(parent) || t.isExpressionStatement(parent)) return;
  const { edits } = sourceOf(call);
  const standsAlone =
    listKey === 'arguments' || key === 'init' || /^(?:Return|Template)/.test(parent.type);
  edits.appendLeft(endOf(call.node.callee), ` as ${type}${standsAlone ? '' : ')'}`);
  // In a file without semicolons, a line that starts with `(` would continue the one before.
  const statement = call.getStatementParent() as NodePath;
  const continues = startOf(statement) === startOf(call) && followsOpenStatement(statement);
  if (!standsAlone) edits.prependRight(startOf(call), continues ? ';(' : '(');
}
