// cannot 0.1: another API than version 2's, and the only entry with side effects.
import { keepName, nextTick, onExit, stackCapturer, trySet } from '@causeway/core/internal';
import { extendObjects } from './v0/listeners';
import { fillPrototype } from './v0/prototype';
import type { Library, State } from './v0/state';
import { addStatics } from './v0/statics';
import { failIfUnhandled } from './v0/unhandled';

function Cannot(
  this: State,
  action: string,
  subject: string,
  reason: unknown,
  isRelayed: unknown,
): unknown {
  if (!((this as unknown) instanceof Cannot)) return new library(action, subject, reason, true);

  stackCapturer()(this, this.constructor);
  trySet(this, 'createdAt', Date.now());
  trySet(this, '_action', action);
  trySet(this, '_subject', subject);
  trySet(this, 'reason', reason);
  if (!action || !subject) throw library('create', 'exception', 'action or subject is missing');
  trySet(this, '_methodUse', isRelayed);
  trySet(this, 'id', ++library._count);
  this._unhandle(true);
  for (const hook of library._createHooks ?? []) nextTick(hook.bind(this));
  return undefined;
}

const library = keepName(Cannot, 'Cannot') as unknown as Library;

addStatics(library, globalThis.__cannotConfig || {});
fillPrototype(library);
onExit(function exit(exitCode) {
  failIfUnhandled(library, exitCode);
});
extendObjects(library);

export default library;
