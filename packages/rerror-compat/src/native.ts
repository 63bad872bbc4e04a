import { chain } from '@causeway/core';
import { acceptInstancesOf, asError, isCause, keepName, textOf } from '@causeway/core/internal';
import { problemWith, type Options } from './options';
import Legacy from './index';

class RError extends Error {
  constructor(given: string | Options) {
    const options = typeof given === 'string' ? { name: given } : given;
    const { name, message = '', cause } = options ?? {};
    super('', isCause(cause) ? { cause } : undefined);
    // Only the name is insisted on: a message of any kind is printed.
    const problem = problemWith(typeof options === 'object' ? { name } : options);
    if (problem) throw new RError({ name: 'INVALID_ARGS', message: problem });
    this.name = name;
    this.message = textOf(message);
  }

  get chain(): Error[] {
    return chain(this).map(asError);
  }
}

// All else is the default entry's, which reads only `name`, `message`, `stack` and `chain`.
const { why, stacks, hasCause, toJSON, toString } = Object.getOwnPropertyDescriptors(
  Legacy.prototype,
);
Object.defineProperties(RError.prototype, { why, stacks, hasCause, toJSON, toString });

// No object can inherit from both Error and the default entry's class, which is no Error.
acceptInstancesOf(Legacy, RError);
acceptInstancesOf(RError, Legacy);

export default keepName(RError, 'RError');
