// Whether expressions may be evaluated twice, or in another order.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { calleeName } from '../syntax';

const READS = /Literal$|^(?:Identifier|TemplateElement|PrivateName|TS\w+)$/;
const COMBINES = /^(?:This|(?:Optional)?Member|Binary|Logical|Conditional|Unary)Expression$/;
const MAKES = /^(?:(?:Object|Array)Expression|ObjectProperty|SpreadElement)$/;
const CALLS = /^(?:Optional)?CallExpression$/;
const ALWAYS_EVALUATES =
  /^(?:(?:Call|New|Await)Expression|VariableDeclarat(?:or|ion)|(?:Expression|Return|Throw)Statement)$/;
const HARMLESS_CALL =
  /^(?:stringify|String|Number|inspect|toString|toFixed|toISOString|to(?:Upper|Lower)Case|join|trim|slice|keys|values|basename|dirname|now)$/;

/** The calls of `cause()` and `errors()` that this run has turned into properties. */
export const nowProperties = new WeakSet<t.Node>();

/** Whether evaluating it has no effect and makes nothing new, getters aside. */
export function isPure(node: t.Node): boolean {
  return holdsThroughout(node, onlyReads);
}

/** Making an object is no effect, and neither is a call of a well-known function that only reads. */
export function hasEffect({ node }: { node: t.Node }): boolean {
  const isHarmless = (part: t.Node): boolean =>
    MAKES.test(part.type) || (CALLS.test(part.type) && HARMLESS_CALL.test(calleeName(part)));
  return !holdsThroughout(node, (part) => onlyReads(part) || isHarmless(part));
}

/** The statement around `path`, if that always evaluates it, and does nothing but read before it. */
export function statementThatStartsWith(path: NodePath): NodePath | undefined {
  for (
    let step = path;
    step.parentPath && ALWAYS_EVALUATES.test(step.parent.type);
    step = step.parentPath
  ) {
    const { parentPath: above, listKey, key } = step;
    const earlier = step.inList ? step.getAllPrevSiblings().map(({ node }) => node) : [];
    if (listKey === 'arguments') earlier.push((above.node as t.CallExpression).callee);
    if (key === 'id' || !earlier.every(isPure)) return undefined;
    if (above.isStatement())
      return /^(?:init|left|declaration)$/.test(String(above.key)) ? undefined : above;
  }
  return undefined;
}

function onlyReads(node: t.Node): boolean {
  if (t.isUnaryExpression(node, { operator: 'delete' })) return false;
  if (nowProperties.has(node)) return true;
  return READS.test(node.type) || COMBINES.test(node.type);
}

function holdsThroughout(node: t.Node, holds: (part: t.Node) => boolean): boolean {
  let all = true;
  t.traverseFast(node, (part) => void (all &&= holds(part)));
  return all;
}
