import type { NodePath } from '@babel/traverse';
import { sourceOf, startOf } from '../../read/source';
import { followsOpenStatement } from '../style';

/** The statements that already have a `;` before them. Each link of a chain may open a parenthesis. */
const separated = new WeakSet<NodePath['node']>();

/** Writes `(` before an expression, and outside all that has been written there. */
export function openParenthesis(path: NodePath): void {
  const { edits } = sourceOf(path);
  edits.prependRight(startOf(path), '(');

  // In a file without semicolons, a line that starts with `(` would continue the one before.
  const statement = path.getStatementParent() as NodePath;
  const continues = startOf(statement) === startOf(path) && followsOpenStatement(statement);
  if (!continues || separated.has(statement.node)) return;
  edits.appendLeft(startOf(path), ';');
  separated.add(statement.node);
}
