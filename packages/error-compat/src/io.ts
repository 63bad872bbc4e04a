import { keepName } from '@causeway/core/internal';
import { attachCause } from './v7/definition';

function IOError(cause: Error, prefix: string): Error {
  const error = new Error(prefix + ': ' + cause.message);
  const type = { value: 'error.IOError', enumerable: true, configurable: true };
  Object.assign(Object.defineProperty(error, 'type', type), {
    name: 'WrappedIOError',
    statusCode: 500,
  });
  return attachCause(error, cause);
}

export default keepName(IOError, 'IOError');
