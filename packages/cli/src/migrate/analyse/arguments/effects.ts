// Whether expressions may be evaluated twice, or in another order.
import * as t from '@babel/types';
import { isTypeWrapper, lastNameOf } from '../syntax';

const HARMLESS_CALL =
  /^(?:stringify|String|Number|inspect|toString|toFixed|toISOString|to(?:Upper|Lower)Case|join|trim|slice|keys|values|basename|dirname|now)$/;

/** Whether evaluating it has no effect and makes nothing new, getters aside. */
export function isPure(node: t.Node): boolean {
  return holdsThroughout(node, isPure);
}

/** Like `isPure`, but it may make an object or call a well-known function that only reads. */
export function changesNothing(node: t.Node): boolean {
  if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
    return (
      HARMLESS_CALL.test(lastNameOf(node.callee) ?? '') &&
      [node.callee, ...node.arguments].every(changesNothing)
    );
  }
  if (t.isObjectExpression(node)) return node.properties.every(changesNothing);
  if (t.isObjectProperty(node)) return changesNothing(node.key) && changesNothing(node.value);
  if (t.isArrayExpression(node))
    return node.elements.every((element) => !element || changesNothing(element));
  return t.isSpreadElement(node)
    ? changesNothing(node.argument)
    : holdsThroughout(node, changesNothing);
}

function holdsThroughout(node: t.Node, holds: (part: t.Node) => boolean): boolean {
  if (isTypeWrapper(node)) return holds(node.expression);
  if (t.isTemplateLiteral(node)) return node.expressions.every(holds);
  if (
    t.isLiteral(node) ||
    t.isIdentifier(node) ||
    t.isThisExpression(node) ||
    t.isPrivateName(node)
  )
    return true;
  if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node))
    return holds(node.object) && holds(node.property);
  if (t.isBinary(node)) return holds(node.left) && holds(node.right);
  if (t.isConditionalExpression(node))
    return [node.test, node.consequent, node.alternate].every(holds);
  return t.isUnaryExpression(node) && node.operator !== 'delete' && holds(node.argument);
}
