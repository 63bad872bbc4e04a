import { keepName } from '@causeway/core/internal';

function OptionError(message: string, options?: unknown): Error {
  return Object.assign(new Error(), { type: 'OptionError', option: options || null, message });
}

export = keepName(OptionError, 'OptionError');
