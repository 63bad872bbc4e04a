import { keepName } from '@causeway/core/internal';

function ValidationError(errors: [{ message: string }]): Error {
  return Object.assign(new Error(), {
    type: 'ValidationError',
    errors,
    message: errors[0].message,
  });
}

export = keepName(ValidationError, 'ValidationError');
