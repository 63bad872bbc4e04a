// Where the arguments of a class that extends verror come from.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Obstacle } from '../read/remarks';
import type { Source } from '../read/source';
import type { Call, Site } from './arguments/construction';
import { bindingOf } from './syntax';
import { isSuperCall, type Use } from './uses/use';

const TAKES_ANY_ARGUMENTS = /^[^:]*$|: *(?:any\[\]|ConstructorParameters<)/;

/** For the class whose `extends` this is: where verror's arguments start among its own. */
export function argumentsAtOf(use: Use): number | undefined {
  const inherited = parentsArgumentsAt(use);
  const constructors = constructorsOf(use);
  if (constructors.length === 0) return inherited;
  // More than one are TypeScript's overloads, which spell out verror's signature.
  const [only] = constructors;
  const isFollowed = inherited === 0 && constructors.length === 1 && only?.isClassMethod();
  return isFollowed ? passedOnFrom(use.source, only) : undefined;
}

/** Where the arguments start that a constructor only spreads into its `super()`. */
function passedOnFrom(source: Source, constructor: NodePath<t.ClassMethod>): number | undefined {
  const [call, ...others] = superCallsIn(constructor);
  const [spread, ...more] = (call?.get('arguments') ?? []) as NodePath[];
  if (!spread?.isSpreadElement() || more.length + others.length > 0) return undefined;

  const list = spread.get('argument');
  const params = constructor.get('params');
  const last = params.at(-1);
  if (!last) {
    const mentions = source.textOf(constructor.node).match(/\barguments\b/g);
    return list.isIdentifier({ name: 'arguments' }) && mentions?.length === 1 ? 0 : undefined;
  }
  const binding = bindingOf(list);
  const isPassedOn = last.isRestElement() && binding?.path === last && binding.references === 1;
  return isPassedOn && TAKES_ANY_ARGUMENTS.test(source.textOf(last.node))
    ? params.length - 1
    : undefined;
}

/** Each `new Sub(...)` and `super(...)` that passes verror's arguments to the subclass or one below it. */
export function sitesOfSubclass(root: Use, subclassUses: Use[]): Site[] | Obstacle {
  const byHand = (reason: string): Obstacle => ({ reason, advice: 'Extend Error by hand.' });
  if (/\.d\.[cm]?ts$/.test(root.source.path)) return byHand('it is in a declaration file');
  const uses = [root, ...subclassUses.filter(({ subclass }) => subclass?.root === root)];
  const classes = uses.filter(({ kind }) => kind === 'extend');
  if (uses.some(({ path, kind }) => isSuperCall(path, kind)))
    return byHand('an old-style subclass calls it');
  if (classes.some(({ source, path }) => /\bnew this\b/.test(source.textOf(path.parent))))
    return byHand('it makes errors with `new this`');

  const sites = uses.flatMap((use) => {
    const leading = parentsArgumentsAt(use);
    return leading === undefined
      ? []
      : callsAt(use).map((call) => ({ source: use.source, call, leading }));
  });
  return sites.some(({ source }) => !source.isSelected)
    ? byHand('it is constructed outside the paths that were given')
    : sites;
}

function callsAt(use: Use): Call[] {
  if (use.kind === 'construct') return [use.path.parentPath as Call];
  // A constructor that passes its arguments on passes the new ones on just as well.
  const makesArguments = use.kind === 'extend' && argumentsAtOf(use) === undefined;
  return makesArguments ? constructorsOf(use).flatMap(superCallsIn) : [];
}

function parentsArgumentsAt({ subclass }: Use): number | undefined {
  return subclass ? subclass.argumentsAt : 0;
}

function constructorsOf({ path }: Use): NodePath[] {
  const members = (path.parentPath as NodePath<t.Class>).get('body').get('body');
  return members.filter(({ node }) => 'kind' in node && node.kind === 'constructor');
}

function superCallsIn(constructor: NodePath): Call[] {
  const calls: Call[] = [];
  constructor.traverse({
    Class: (inner) => inner.skip(),
    CallExpression(call) {
      if (t.isSuper(call.node.callee)) calls.push(call);
    },
  });
  return calls;
}
