// A plain error reads its cause twice, for the message and for `{ cause }`.
import type { NodePath } from '@babel/traverse';
import { lineEndOf } from '../../../text/encoding';
import { unwrap } from '../../analyse/syntax';
import { endOf, replace, sourceOf, startOf, textOf } from '../../read/source';
import { asArgument } from './message';

/** Puts `cause` in a variable above `statement`, and leaves the variable's name in its place. */
export function hoist(cause: NodePath, statement: NodePath): void {
  const { text, edits, isTypeScript } = sourceOf(statement);
  const { scope } = statement;
  let name = 'cause';
  for (
    let number = 2;
    scope.hasBinding(name) || scope.hasGlobal(name) || scope.hasUid(name);
    number++
  )
    name = `cause${number}`;
  // Babel keeps the names that it has made up for the whole file, so no later variable takes this one.
  scope.getProgramParent().uids[name] = true;

  const keyword = isTypeScript || /\b(?:const|let)\s/.test(text) ? 'const' : 'var';
  const declaration = `${keyword} ${name} = ${asArgument(unwrap(cause))}`;
  replace(unwrap(cause), name);
  const lead = text.slice(text.lastIndexOf('\n', startOf(statement)) + 1, startOf(statement));
  if (!statement.inList) {
    // It is the body of an `if` or a loop, with no braces.
    edits.appendLeft(startOf(statement), `{ ${declaration}; `).appendRight(endOf(statement), ' }');
  } else if (lead.trim() === '') {
    const semicolon = /;$|^[([`]/.test(textOf(statement)) ? ';' : '';
    edits.appendLeft(startOf(statement), declaration + semicolon + lineEndOf(text) + lead);
  } else {
    edits.appendLeft(startOf(statement), `${declaration}; `);
  }
}
