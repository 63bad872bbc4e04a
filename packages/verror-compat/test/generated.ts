import fc from 'fast-check';
import {
  errors,
  fields,
  make,
  makeFields,
  mostly,
  textFrom,
  values,
  words,
} from '../../../test/kit/values';

const directive = fc
  .tuple(
    fc.constantFrom('', '', '', '', '-', '0', '+', '-0', '+0', ' ', '#'),
    fc.constantFrom('', '', '', '1', '6', '12'),
    fc.constantFrom('', '', '', '', '', '', '', '', 'l', 'j', '.2', '.0'),
    fc.constantFrom(...'sssssddddxxffjj%%riX!'),
  )
  .map((parts) => `%${parts.join('')}`);

export const formats = fc
  .array(fc.oneof(directive, fc.constantFrom('a', ' b ', '\n', '%%', '%,', '5', 'd')), {
    maxLength: 6,
  })
  .map((parts) => parts.join(''));

const className = fc.constantFrom('VError', 'SError', 'WError');

const options = fc.record(
  {
    name: mostly(fc.constantFrom('A', 'B', '')),
    cause: mostly(errors),
    strict: values,
    skipCauseMessage: values,
    constructorOpt: values,
    info: values,
  },
  { requiredKeys: [], noNullPrototype: true },
);

const link = fc.record({
  className: fc.constantFrom('VError', 'SError', 'WError', 'MultiError', 'native'),
  name: fc.constantFrom(undefined, 'A', 'B'),
  info: fields('a', 'b', 'c', '0'),
  text: words,
});

function addLink(VError, cause, { className, name, info, text }) {
  if (className === 'native') return new Error(text, { cause });
  if (className === 'MultiError') return new VError.MultiError([cause, new Error(text)]);
  return new VError[className]({ cause, name, info: makeFields(info) }, '%s', text);
}

export const generators = {
  'formats and arguments': {
    runs: 5000,
    inputs: fc.tuple(className, formats, fc.array(values, { minLength: 2, maxLength: 6 })),
    run: (VError, [name, format, args]) => new VError[name](format, ...args.map(make)),
  },
  'stray percent signs': {
    runs: 2000,
    inputs: fc.tuple(textFrom('%', '%', '%s', '%%', '!', 'ab!', '%5', 's'), fc.nat(8)),
    run: (VError, [format, count]) => new VError(format, ...'abcdefgh'.slice(0, count)).message,
  },
  'any arguments at all': {
    runs: 1000,
    inputs: fc.tuple(className, fc.array(values, { maxLength: 3 })),
    run: (VError, [name, args]) => new VError[name](...args.map(make)),
  },
  'options, with and without new': {
    runs: 2000,
    inputs: fc.tuple(className, options, values, fc.boolean()),
    run: (VError, [name, given, value, withNew]) => {
      const args = [makeFields(given), 'got %s', make(value)];
      return withNew ? new VError[name](...args) : VError[name](...args);
    },
  },
  'chains and their helpers': {
    runs: 1000,
    inputs: fc.tuple(errors, fc.array(link, { maxLength: 5 })),
    run: (VError, [root, links]) => {
      const err = links.reduce((cause, spec) => addLink(VError, cause, spec), make(root));
      const members = [];
      VError.errorForEach(err, (member) => members.push(member));
      const found = ['A', 'WError', 'Error'].map((name) => VError.findCauseByName(err, name));
      return [err, VError.info(err), VError.fullStack(err), VError.cause(err), found, members];
    },
  },
};
