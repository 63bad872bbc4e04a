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

export const templates = textFrom(
  '{a}',
  '{b_c}',
  '{code}',
  '{causeMessage}',
  '{',
  '}',
  ' ',
  'text',
  '$&',
);
const info = fc.option(fields('a', 'b_c', 'code', 'stack', 'cause', 'skipCauseMessage'), {
  nil: undefined,
});
const link = fc.tuple(
  fc.constantFrom('wrapf', 'wrapf', 'subclass', 'multi', 'errorf'),
  templates,
  info,
);

function addLink(error, cause, [kind, template, given]) {
  const fields = given && makeFields(given);
  if (kind === 'errorf') return error.errorf(template, fields);
  if (kind === 'multi') return new error.MultiError([cause, new Error(template)]);
  if (kind === 'wrapf') return error.wrapf(template, cause, fields);
  return class DiskIOError extends error.WError {}.wrap(template, cause, fields);
}

export const generators = {
  chains: {
    runs: 2000,
    inputs: fc.tuple(mostly(errors), fc.array(link, { minLength: 1, maxLength: 4 })),
    run: (error, [root, links]) => {
      const err = links.reduce((cause, spec) => addLink(error, cause, spec), make(root));
      return [
        err,
        error.getInfo(err),
        error.fullStack(err),
        error.findCauseByName(err, 'DiskIOError'),
      ];
    },
  },
  'any arguments': {
    runs: 500,
    inputs: fc.tuple(mostly(templates), values),
    run: (error, [template, given]) => error.errorf(make(template), make(given)),
  },
  'type names': {
    runs: 1000,
    inputs: textFrom('A', 'HTTP', 'b', 'Error', '2', '_', 'S'),
    run: (error, name) => error.getTypeName(name),
  },
};
