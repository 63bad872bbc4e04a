import * as t from '@babel/types';
import type { Guard } from '../../analyse/readers/guards';
import { endOf, sourceOf } from '../../read/source';
import { openParenthesis } from './parenthesis';

/**
 * A guard is false for every migrated error, so the code that it guards would never run. It keeps
 * its test, for the errors of other libraries, and gains each of `tests`:
 * `typeof err.errors === 'function' || err instanceof MultiError`.
 */
export function widenGuard({ test, isNegated }: Guard, tests: string[]): void {
  const { edits } = sourceOf(test);
  const operator = isNegated ? '&&' : '||';
  const negated = (code: string): string => (/ instanceof /.test(code) ? `!(${code})` : `!${code}`);
  for (const code of tests)
    edits.appendLeft(endOf(test), ` ${operator} ${isNegated ? negated(code) : code}`);

  const { parent, node } = test;
  const isOperand =
    t.isUnaryExpression(parent) || (t.isBinary(parent) && parent.operator !== operator);
  if (!isOperand || node.extra?.parenthesized) return;
  openParenthesis(test);
  edits.appendLeft(endOf(test), ')');
}
