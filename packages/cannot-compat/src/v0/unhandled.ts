// Every error counts as unhandled until it is read, and is thrown if it stays so.
import { trySet } from '@causeway/core/internal';
import type { Library, State } from './state';

export function markUnhandled(Cannot: Library, error: State): void {
  Cannot._setTimeout();
  Cannot._unhandled.push(error.id);
  Cannot._all[error.id] = error;
  trySet(error, 'handled', false);
}

export function markHandled(Cannot: Library, error: State): void {
  Reflect.deleteProperty(Cannot._all, error.id);
  // `unhandle()` lists an error a second time. The original leaves that entry behind, and crashes on it.
  for (let position; (position = Cannot._unhandled.indexOf(error.id)) >= 0;)
    Cannot._unhandled.splice(position, 1);
  trySet(error, 'handled', true);
  if (Cannot._unhandled.length > 0) return;
  clearTimeout(Cannot._throwTimeout ?? undefined);
  Cannot._throwTimeout = null;
}

/** If the oldest error is still too young when the timer fires, no new one starts: it waits for exit. */
export function startTimer(Cannot: Library, delay: number | undefined): void {
  Cannot._throwTimeout ||= setTimeout(() => {
    const oldest = Cannot._all[Cannot._unhandled[0] as number];
    if (!oldest) Cannot._throwTimeout = null;
    else if (Date.now() - oldest.createdAt >= Cannot._timeout) oldest._throw();
  }, delay || Cannot._timeout);
}

/** A numbered list of the unhandled errors, which count as handled from then on. */
export function reportUnhandled(Cannot: Library, withStack: boolean): string {
  const { _unhandled: ids, _all: errors } = Cannot;
  const errorAt = (position: number): State => errors[ids[position] as number] as State;
  Cannot._handling = true;
  let report = '';
  // Making a message can handle its error, so the list may shrink on the way.
  for (let position = 0; position < ids.length; position++) {
    report += `${position + 1}.: ${errorAt(position)._generateMessage(withStack)}`;
    if (position + 1 < ids.length) report += '\n';
  }
  while (ids.length > 0) errorAt(0)._handle();
  Cannot._handling = false;
  return report;
}

/** A process that would end well fails instead, if it leaves errors unhandled. */
export function failIfUnhandled(Cannot: Library, exitCode: number): void {
  if (Cannot._unhandled.length === 0 || exitCode !== 0) return;
  const report = Cannot._unhandledToString(Cannot.stackDefault || Cannot.exitStack);
  throw { name: 'Error', message: `${Cannot.object} found unhandled Exceptions:\n${report}` };
}
