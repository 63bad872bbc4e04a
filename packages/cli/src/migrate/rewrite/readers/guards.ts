import * as t from '@babel/types';
import type { Guard } from '../../analyse/readers/guards';
import { endOf, sourceOf } from '../../read/source';
import { hintsWithin } from '../coverage';
import { openParenthesis } from './parenthesis';

/**
 * A guard is false for every migrated error, so the code that it guards would never run. It keeps
 * its test, for the errors of other libraries, and gains each of `tests`:
 * `typeof err.errors === 'function' || err instanceof MultiError`.
 */
export function widenGuard({ test, isNegated }: Guard, tests: string[]): void {
  const source = sourceOf(test);
  const { edits } = source;
  // Until the errors have moved, no test of the project may get as far as the new operand.
  const hints = hintsWithin(source)
    .map(({ operand }) => (operand ? `${operand} ` : ''))
    .join('');
  const operator = isNegated ? '&&' : '||';
  const negated = (code: string): string => (/ instanceof /.test(code) ? `!(${code})` : `!${code}`);
  for (const code of tests)
    edits.appendLeft(endOf(test), ` ${operator} ${hints}${isNegated ? negated(code) : code}`);

  const { parent, node } = test;
  const isOperand =
    t.isUnaryExpression(parent) || (t.isBinary(parent) && parent.operator !== operator);
  if (!isOperand || node.extra?.parenthesized) return;
  openParenthesis(test);
  edits.appendLeft(endOf(test), ')');
}
