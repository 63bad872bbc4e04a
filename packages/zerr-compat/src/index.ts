import { keepName, stackCapturer, trySet } from '@causeway/core/internal';
import { messageFrom, setMessage, takeParent, withSuffix } from './message';
import { joinParentStack } from './stack';

function zerr(name: string, template?: string): unknown {
  const fullName = withSuffix(name);

  function ZError(this: unknown, ...args: unknown[]): Error | undefined {
    const error = (this instanceof ZError ? this : Object.create(ZError.prototype)) as Error;
    stackCapturer()(error, ZError);
    trySet(error, 'name', fullName);
    const parent = takeParent(args);
    setMessage(error, messageFrom(template, args));
    if (parent) joinParentStack(error, parent, error === this);
    return error === this ? undefined : error;
  }

  // It gets no `constructor` of its own, so an error's is Error.
  ZError.prototype = Object.create(Error.prototype);
  return keepName(ZError, 'ZError');
}

export default keepName(zerr, 'zerr');
