import {
  attempt,
  errorFor,
  inherit,
  keepName,
  setCause,
  stackCapturer,
  printable,
  trySet,
} from '@causeway/core/internal';
import { setMessage, takeParent, withSuffix } from './message';
import { joinParentStack } from './stack';

function zerr(name: string, template?: string): unknown {
  const fullName = withSuffix(name);

  function ZError(this: unknown, ...args: unknown[]): Error {
    const error = errorFor(this, new.target, ZError);
    stackCapturer()(error, ZError);
    trySet(error, 'name', fullName);
    const parent = takeParent(args);
    setMessage(error, template, template ? args.map(printable) : args);
    setCause(error, parent);
    // The joined stack stays, for programs that print nothing else.
    if (parent) attempt(() => joinParentStack(error, parent, false));
    return error;
  }

  inherit(keepName(ZError, fullName), Error);
  return ZError;
}

export default zerr;
