// Where the checker has only `any`, the habits of JavaScript programs still say what is an error.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childOf } from '../../read/parse';
import { endOf, startOf } from '../../read/source';
import { bindingOf, calleeName, lastNameOf, unwrap } from '../syntax';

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
  if (!t.isCallExpression(call)) return false;
  const isErrorEvent = t.isStringLiteral(call.arguments[0], { value: 'error' });
  return (isErrorEvent ? /^(?:on|once)$/ : /^catch$/).test(calleeName(call));
}

/** Whether it is a variable such as `err`, under its `if (err)`. Elsewhere it is often `null`. */
export function isGuardedError(path: NodePath): boolean {
  const binding = bindingOf(unwrap(path));
  if (!binding || !hasErrorName(path)) return false;
  // With no message after it, a response's `error` is as likely to be the message itself.
  const isAlone = path.listKey === 'arguments' && !path.getNextSibling().node;
  return (!isAlone || (binding.constant && isFirstParameter(binding))) && isGuarded(path);
}

/** Whether it is a variable that a test has shown to be set. */
export function isGuarded(path: NodePath): boolean {
  // `!== null` lets `undefined` through, which verror takes as the option `cause` and nowhere else.
  const nullTests = path.listKey === 'arguments' ? ['!=', '!=='] : ['!='];
  return isUnderTest(path, (test) => {
    if (!test.isBinaryExpression()) return test;
    const { operator, right } = test.node;
    const isSet =
      operator === 'instanceof' || (nullTests.includes(operator) && t.isNullLiteral(right));
    return isSet && test.get('left');
  });
}

/** Gives what a test is about, if it is of the kind that is looked for. */
type SubjectOf = (test: NodePath) => NodePath | false;

/** Whether it is a variable that has passed such a test on every way to here. */
export function isUnderTest(path: NodePath, subjectOf: SubjectOf): boolean {
  const binding = bindingOf(unwrap(path));
  if (!binding) return false;
  const [test] = path.getAncestry().flatMap((step) => guardOf(step, binding, subjectOf) ?? []);
  if (!test || binding.constant) return Boolean(test);
  // Callbacks reuse their `err`, which does no harm unless it happens between the test and here.
  const runsOnce =
    path.find((step) => step.isLoop() || step.isFunction())?.isAncestor(test) ?? true;
  const isBetween = (change: NodePath): boolean =>
    startOf(change) >= startOf(test) && endOf(change) <= startOf(path);
  return runsOnce && !binding.constantViolations.some(isBetween);
}

/** Whether it makes an error, by its name: `new HttpError()`, `ensureError(err)`. */
export function makesError(path: NodePath): boolean {
  if (path.isNewExpression()) return hasErrorName(path.get('callee'));
  return /^(?:ensure|to|as|(?:wrap|create|make)\w*)Error$/.test(calleeName(path.node));
}

function isFirstParameter({ kind, path, identifier }: Binding): boolean {
  return kind === 'param' && path.key === 0 && path.node === identifier;
}

/** The test that lets `step` be reached only when the variable has passed it. */
function guardOf(step: NodePath, binding: Binding, subjectOf: SubjectOf): NodePath | undefined {
  const implies = (test: NodePath, outcome: boolean): boolean => {
    if (test.isUnaryExpression({ operator: '!' })) return implies(test.get('argument'), !outcome);
    if (test.isLogicalExpression({ operator: outcome ? '&&' : '||' }))
      return implies(test.get('left'), outcome) || implies(test.get('right'), outcome);
    const subject = outcome && subjectOf(test);
    return subject && bindingOf(subject) === binding;
  };
  const guard = (test: NodePath, outcome: boolean): NodePath | undefined =>
    implies(test, outcome) ? test : undefined;
  const above = step.parentPath;
  if (above?.isIfStatement() || above?.isConditionalExpression()) {
    const test = childOf(above, 'test');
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
    .find((test) => implies(test, false));
}

function exits(statement: t.Node | undefined): boolean {
  return t.isBlockStatement(statement)
    ? exits(statement.body.at(-1))
    : t.isReturnStatement(statement) || t.isThrowStatement(statement);
}
