import { keepName, trySetAll } from '@causeway/core/internal';

function ValidationError(errors: [{ message: string }]): Error {
  const error = new Error();
  trySetAll(error, { type: 'ValidationError', errors, message: errors[0].message });
  return error;
}

export default keepName(ValidationError, 'ValidationError');
