import { keepName, trySetAll } from '@causeway/core/internal';

function OptionError(message: string, options?: unknown): Error {
  const error = new Error();
  trySetAll(error, { type: 'OptionError', option: options || null, message });
  return error;
}

export default keepName(OptionError, 'OptionError');
