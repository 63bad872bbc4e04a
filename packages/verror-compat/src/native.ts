import { causeOf, chain, infoOf } from '@causeway/core';
import { attempt, findInChain, isError, joinStacks, read, stackOf } from '@causeway/core/internal';
import type Public from '../types/native';
import { MultiError, SError, VError, WError } from './native/constructors';

const classes = { VError, SError, WError, MultiError } as unknown as typeof Public;

const helpers: Omit<typeof Public, keyof ErrorConstructor | `${string}Error`> = {
  cause(err) {
    const cause = causeOf(err);
    // Code that was written for verror goes on to read the result as an error.
    return attempt(() => isError(cause)) ? (cause as Error) : null;
  },
  hasCause: (err) => causeOf(err) !== undefined,
  info: infoOf,
  findCauseByName: findInChain,
  hasCauseWithName: (err, name) => findInChain(err, name) !== null,
  fullStack: (err) => joinStacks(chain(err), '\ncaused by: ', stackOf),
  errorFromList: (errors) =>
    errors.length > 1 ? new classes.MultiError(errors) : (errors[0] ?? null),
  errorForEach(err, visit) {
    const members =
      read(err, 'ase_errors') ?? attempt(() => err instanceof AggregateError && err.errors);
    (Array.isArray(members) ? members.slice() : [err]).forEach((member) => visit(member));
  },
};

export default Object.assign(VError, classes, helpers) as typeof Public;
