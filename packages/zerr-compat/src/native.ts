import { attempt, nativeClass, printable, trySet } from '@causeway/core/internal';
import { setMessage, takeParent, withSuffix } from './message';
import { joinParentStack } from './stack';

function zerr(name: string, template?: string): unknown {
  const fullName = withSuffix(name);
  return nativeClass({
    name: fullName,
    parent: Error,
    read: (args: unknown[]) => ({ cause: attempt(() => takeParent(args)), args }),
    fill(error: Error, { args }) {
      trySet(error, 'name', fullName);
      setMessage(error, template, template ? args.map(printable) : args);
    },
    // The joined stack stays, for programs that print nothing else.
    finish(error, { cause }) {
      if (cause) attempt(() => joinParentStack(error, cause, false));
    },
  });
}

export default zerr;
