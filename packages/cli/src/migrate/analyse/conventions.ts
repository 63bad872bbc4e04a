// Where the checker has only `any`, the habits of JavaScript programs still say what is an error.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { bindingOf, lastNameOf, memberName, unwrap } from './syntax';

/** Whether it is called what programs call errors: `e`, `err2`, `this.lastError`, `read_err`, `cause`. */
export function hasErrorName(path: NodePath): boolean {
  return isErrorName(lastNameOf(unwrap(path).node));
}

export function isErrorName(name: string | undefined): boolean {
  return /^(?:e|er|ex|exc|exception|cause)\d*$|err(?:or)?_?\d*$/i.test(name ?? '');
}

/** Whether it holds what `catch`, a promise's `.catch()` or an 'error' listener got. */
export function isCaught(path: NodePath): boolean {
  const binding = bindingOf(unwrap(path));
  if (!binding?.constant) return false;
  if (binding.path.isCatchClause()) return binding.path.node.param === binding.identifier;
  const call = isFirstParameter(binding) ? binding.path.parentPath?.parent : undefined;
  if (!t.isCallExpression(call) || !t.isMemberExpression(call.callee)) return false;
  const method = memberName(call.callee) ?? '';
  return (
    method === 'catch' ||
    (/^(?:on|once)$/.test(method) && t.isStringLiteral(call.arguments[0], { value: 'error' }))
  );
}

/** Whether it is a variable such as `err`, under its `if (err)`. Elsewhere it is often `null`. */
export function isGuardedError(path: NodePath): boolean {
  const binding = bindingOf(unwrap(path));
  if (!binding || !hasErrorName(path)) return false;
  // `err = new VError(err, ...)` leaves it an error. Any other assignment may not.
  const staysError = binding.constantViolations.every(
    ({ node }) =>
      t.isAssignmentExpression(node, { operator: '=' }) && t.isNewExpression(node.right),
  );
  return staysError && path.find((step) => isGuarded(step, binding)) !== null;
}

function isFirstParameter({ kind, path, identifier }: Binding): boolean {
  return kind === 'param' && path.key === 0 && path.node === identifier;
}

/** Whether `step` is reached only when the variable is set. */
function isGuarded(step: NodePath, binding: Binding): boolean {
  const impliesSet = (test: NodePath, outcome: boolean): boolean => {
    if (test.isUnaryExpression({ operator: '!' }))
      return impliesSet(test.get('argument'), !outcome);
    if (test.isLogicalExpression({ operator: outcome ? '&&' : '||' })) {
      return impliesSet(test.get('left'), outcome) || impliesSet(test.get('right'), outcome);
    }
    const isNullTest =
      test.isBinaryExpression({ operator: '!=' }) && t.isNullLiteral(test.node.right);
    return outcome && bindingOf(isNullTest ? (test.get('left') as NodePath) : test) === binding;
  };
  const above = step.parentPath;
  if (above?.isIfStatement() || above?.isConditionalExpression()) {
    return (
      step.key !== 'test' && impliesSet(above.get('test') as NodePath, step.key === 'consequent')
    );
  }
  if (above?.isLogicalExpression({ operator: '&&' }))
    return step.key === 'right' && impliesSet(above.get('left'), true);
  // A function declaration is hoisted above the exits that precede it.
  if (!step.isStatement() || !step.inList || step.isFunctionDeclaration()) return false;
  return step
    .getAllPrevSiblings()
    .some(
      (earlier) =>
        earlier.isIfStatement() &&
        exits(earlier.node.consequent) &&
        impliesSet(earlier.get('test'), false),
    );
}

function exits(statement: t.Node | undefined): boolean {
  return t.isBlockStatement(statement)
    ? exits(statement.body.at(-1))
    : t.isReturnStatement(statement) || t.isThrowStatement(statement);
}
