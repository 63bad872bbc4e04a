import fc from 'fast-check';
import {
  errors,
  fields,
  make,
  makeFields,
  mostly,
  textFrom,
  values,
} from '../../../test/kit/values';
import { templates } from './generated';

const definitions = fc.tuple(
  textFrom('a', 'b.', '-', '_', 'C1'),
  templates,
  fields('a', 'name', 'length', 'code'),
);
const given = fields(
  'a',
  'b_c',
  'type',
  'name',
  'message',
  'fullType',
  'code',
  'errno',
  'syscall',
  'causeMessage',
);
const define = (library, [type, message, rest]) => library({ type, message, ...makeFields(rest) });
const anyTwo = {
  arguments: {
    runs: 300,
    inputs: fc.tuple(values, values),
    run: (create, args) => create(...args.map(make)),
  },
};

export const generators = {
  typed: {
    'definitions and fields': {
      runs: 1500,
      inputs: fc.tuple(definitions, given),
      run: (TypedError, [definition, fields]) => {
        const create = define(TypedError, definition);
        return [create, create(makeFields(fields))];
      },
    },
  },
  wrapped: {
    'definitions, causes and fields': {
      runs: 1500,
      inputs: fc.tuple(definitions, mostly(errors), given),
      run: (WrappedError, [definition, cause, fields]) => {
        const wrap = define(WrappedError, definition);
        return [wrap, wrap(wrap(make(cause), makeFields(fields)))];
      },
    },
  },
  io: anyTwo,
  option: anyTwo,
  validation: anyTwo,
};
