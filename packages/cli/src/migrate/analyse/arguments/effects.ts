// Whether expressions may be evaluated twice, or in another order.
import * as t from '@babel/types';
import { calleeName } from '../syntax';

const READS = /Literal$|^(?:Identifier|TemplateElement|PrivateName|TS\w+)$/;
const COMBINES = /^(?:This|(?:Optional)?Member|Binary|Logical|Conditional|Unary)Expression$/;
const MAKES = /^(?:(?:Object|Array)Expression|ObjectProperty|SpreadElement)$/;
const CALLS = /^(?:Optional)?CallExpression$/;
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
