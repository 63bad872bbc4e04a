// Whether the first argument of a constructor is certain to be an error, and not options or text.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import {
  bindingOf,
  declaredTypeOf,
  isCaught,
  isErrorName,
  lastNameOf,
  typeNameOf,
  unwrap,
  valueOf,
} from '../syntax';

// rerror's class is the one by such a name that is no Error.
const ERROR_CLASS = /^(?!RError$)\w*(?:Error|Exception)$/;

export function isCertainlyError(path: NodePath): boolean {
  if (t.isTSAsExpression(path.node) || t.isTSTypeAssertion(path.node)) {
    if (ERROR_CLASS.test(typeNameOf(path.node.typeAnnotation) ?? '')) return true;
  }
  const bare = unwrap(path);
  if (
    isBuiltAsError(valueOf(bare).node) ||
    ERROR_CLASS.test(typeNameOf(declaredTypeOf(bare)) ?? '')
  )
    return true;

  const binding = bindingOf(bare);
  if (!binding?.constant) return false;
  if (isCaught(binding) || holdsWhere(bare, (test) => isInstanceTest(test, binding))) return true;
  return (
    isErrorFirstParameter(binding) && holdsWhere(bare, (test) => isPresenceTest(test, binding))
  );
}

function isBuiltAsError(node: t.Node): boolean {
  if (t.isNewExpression(node)) return ERROR_CLASS.test(lastNameOf(node.callee) ?? '');
  return (
    t.isCallExpression(node) &&
    t.matchesPattern(node.callee, 'Object.assign') &&
    node.arguments.slice(0, 1).some(isBuiltAsError)
  );
}

// Its name is what tells it from the options that a function may take first.
function isErrorFirstParameter({ kind, path, identifier }: Binding): boolean {
  return (
    kind === 'param' && path.key === 0 && path.node === identifier && isErrorName(identifier.name)
  );
}

type Test = (test: NodePath) => boolean;

function isPresenceTest(test: NodePath, binding: Binding): boolean {
  if (bindingOf(test) === binding) return true;
  return (
    test.isBinaryExpression({ operator: '!=' }) &&
    bindingOf(test.get('left')) === binding &&
    t.isNullLiteral(test.node.right)
  );
}

function isInstanceTest(test: NodePath, binding: Binding): boolean {
  if (!test.isBinaryExpression({ operator: 'instanceof' })) return false;
  return (
    bindingOf(test.get('left')) === binding && ERROR_CLASS.test(lastNameOf(test.node.right) ?? '')
  );
}

/** Whether `path` is reached only when a condition that `isWanted` has come out true. */
function holdsWhere(path: NodePath, isWanted: Test): boolean {
  const implies = (test: NodePath, outcome: boolean): boolean => {
    if (test.isUnaryExpression({ operator: '!' })) return implies(test.get('argument'), !outcome);
    if (test.isLogicalExpression({ operator: outcome ? '&&' : '||' }))
      return implies(test.get('left'), outcome) || implies(test.get('right'), outcome);
    return outcome && isWanted(test);
  };
  const isGuarded = (step: NodePath): boolean => {
    const above = step.parentPath;
    if (above?.isIfStatement() || above?.isConditionalExpression()) {
      return (
        step.key !== 'test' && implies(above.get('test') as NodePath, step.key === 'consequent')
      );
    }
    if (above?.isLogicalExpression({ operator: '&&' }))
      return step.key === 'right' && implies(above.get('left'), true);
    // A function declaration is hoisted above the exits that precede it.
    if (!step.isStatement() || !step.inList || step.isFunctionDeclaration()) return false;
    return step
      .getAllPrevSiblings()
      .some(
        (earlier) =>
          earlier.isIfStatement() &&
          exits(earlier.node.consequent) &&
          implies(earlier.get('test'), false),
      );
  };
  return path.find(isGuarded) !== null;
}

function exits(statement: t.Node | undefined): boolean {
  return t.isBlockStatement(statement)
    ? exits(statement.body.at(-1))
    : t.isReturnStatement(statement) || t.isThrowStatement(statement);
}
