import { chain } from '@causeway/core';
import { asError, nativeClass, textOf, type NativeClass } from '@causeway/core/internal';
import Legacy from './index';
import { problemWith, type Options } from './options';

const RError: NativeClass<Error, [string | Options]> = nativeClass({
  name: 'RError',
  parent: Error,
  legacyClass: Legacy,
  read([given]: [string | Options]) {
    const options = typeof given === 'string' ? { name: given } : given;
    const { name, message = '', cause } = options ?? {};
    // Only the name is insisted on: a message of any kind is printed.
    const problem = problemWith(typeof options === 'object' ? { name } : options);
    if (problem) throw new RError({ name: 'INVALID_ARGS', message: problem });
    return { name, message: textOf(message), cause };
  },
  fill(error: Error, { name }) {
    error.name = name;
  },
  members: {
    get chain(): Error[] {
      return chain(this).map(asError);
    },
  },
});

// All else is the default entry's, which reads only `name`, `message`, `stack` and `chain`.
const { why, stacks, hasCause, toJSON, toString } = Object.getOwnPropertyDescriptors(
  Legacy.prototype,
);
Object.defineProperties(RError.prototype, { why, stacks, hasCause, toJSON, toString });

export default RError;
