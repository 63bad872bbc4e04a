// Where the checker has only `any`, the habits of JavaScript programs still say what is an error.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { endOf, startOf } from '../../read/source';
import { bindingOf, lastNameOf, memberName, unwrap } from '../syntax';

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
  const isArgument = path.listKey === 'arguments';
  // With no message after it, a response's `error` is as likely to be the message itself.
  const isAlone = isArgument && !path.getNextSibling().node;
  if (isAlone && !(binding.constant && isFirstParameter(binding))) return false;

  // `!== null` lets `undefined` through, which verror takes as the option `cause` and nowhere else.
  const nullTests = isArgument ? ['!=', '!=='] : ['!='];
  const [test] = path.getAncestry().flatMap((step) => guardOf(step, binding, nullTests) ?? []);
  if (!test || binding.constant) return Boolean(test);
  // Callbacks reuse their `err`, which does no harm unless it happens between the test and here.
  const runsOnce =
    path.find((step) => step.isLoop() || step.isFunction())?.isAncestor(test) ?? true;
  const isBetween = ({ node }: NodePath): boolean =>
    startOf(node) >= startOf(test.node) && endOf(node) <= startOf(path.node);
  return runsOnce && !binding.constantViolations.some(isBetween);
}

/** Whether it makes an error, by its name: `new HttpError()`, `ensureError(err)`. */
export function makesError(path: NodePath): boolean {
  if (path.isNewExpression()) return hasErrorName(path.get('callee'));
  const name = path.isCallExpression() ? lastNameOf(path.node.callee) : undefined;
  return /^(?:ensure|to|as|(?:wrap|create|make)\w*)Error$/.test(name ?? '');
}

function isFirstParameter({ kind, path, identifier }: Binding): boolean {
  return kind === 'param' && path.key === 0 && path.node === identifier;
}

/** The test that lets `step` be reached only when the variable is set. */
function guardOf(step: NodePath, binding: Binding, nullTests: string[]): NodePath | undefined {
  const impliesSet = (test: NodePath, outcome: boolean): boolean => {
    if (test.isUnaryExpression({ operator: '!' }))
      return impliesSet(test.get('argument'), !outcome);
    if (test.isLogicalExpression({ operator: outcome ? '&&' : '||' })) {
      return impliesSet(test.get('left'), outcome) || impliesSet(test.get('right'), outcome);
    }
    const isNullTest =
      test.isBinaryExpression() &&
      nullTests.includes(test.node.operator) &&
      t.isNullLiteral(test.node.right);
    return outcome && bindingOf(isNullTest ? (test.get('left') as NodePath) : test) === binding;
  };
  const guard = (test: NodePath, outcome: boolean): NodePath | undefined =>
    impliesSet(test, outcome) ? test : undefined;
  const above = step.parentPath;
  if (above?.isIfStatement() || above?.isConditionalExpression()) {
    const test = above.get('test') as NodePath;
    return step === test ? undefined : guard(test, step.key === 'consequent');
  }
  if (above?.isLogicalExpression({ operator: '&&' }))
    return step.key === 'right' ? guard(above.get('left'), true) : undefined;
  // A function declaration is hoisted above the exits that precede it.
  if (!step.isStatement() || !step.inList || step.isFunctionDeclaration()) return undefined;
  return step
    .getAllPrevSiblings()
    .flatMap((earlier) =>
      earlier.isIfStatement() && exits(earlier.node.consequent) ? earlier.get('test') : [],
    )
    .find((test) => impliesSet(test, false));
}

function exits(statement: t.Node | undefined): boolean {
  return t.isBlockStatement(statement)
    ? exits(statement.body.at(-1))
    : t.isReturnStatement(statement) || t.isThrowStatement(statement);
}
