import { attempt, nativeClass, printable, trySet } from '@causeway/core/internal';
import { messageFrom, setMessage, takeParent, withSuffix } from './message';
import { joinParentStack } from './stack';

function zerr(name: string, template?: string): unknown {
  const fullName = withSuffix(name);
  return nativeClass({
    name: fullName,
    parent: Error,
    read: (args: unknown[]) => ({
      cause: attempt(() => takeParent(args)),
      assignedMessage: messageFrom(template, template ? args.map(printable) : args),
    }),
    fill(error: Error, { assignedMessage }) {
      trySet(error, 'name', fullName);
      setMessage(error, assignedMessage);
    },
    // The joined stack stays, for programs that print nothing else.
    finish(error, { cause }) {
      if (cause) attempt(() => joinParentStack(error, cause, false));
    },
  });
}

export default zerr;
