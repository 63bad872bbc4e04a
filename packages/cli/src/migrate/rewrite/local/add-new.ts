import { isVError, type Use } from '../../analyse/uses/use';
import { endOf, startOf, textOf } from '../../read/source';

/** verror's constructors can be called, and a class can't. */
export function addNew({ kind, origin, source, path }: Use): void {
  const call = path.parentPath;
  if (
    kind !== 'construct' ||
    origin.entry !== 'local' ||
    !isVError(origin) ||
    !call ||
    call.isNewExpression()
  )
    return;
  // `new` would take `require('./errors')` for the class and its arguments.
  const hasCall = !path.isSequenceExpression() && textOf(path).includes('(');
  source.edits.prependRight(startOf(call), hasCall ? 'new (' : 'new ');
  if (hasCall) source.edits.appendLeft(endOf(path), ')');
  if (source.text.startsWith('?.', endOf(path))) source.edits.remove(endOf(path), endOf(path) + 2);
}
