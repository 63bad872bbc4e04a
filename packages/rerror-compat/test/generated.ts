import fc from 'fast-check';
import { errors, make, makeFields, mostly, values, words } from '../../../test/kit/values';

const options = fc.record(
  { name: mostly(words), message: mostly(words) },
  { requiredKeys: ['name'] },
);

export const generators = {
  'any argument': { runs: 300, inputs: values, run: (RError, value) => new RError(make(value)) },
  chains: {
    runs: 1500,
    inputs: fc.tuple(mostly(errors), fc.array(options, { minLength: 1, maxLength: 4 }), words),
    run: (RError, [root, links, name]) => {
      const err = links.reduce(
        (cause, link) => new RError({ ...makeFields(link), cause }),
        make(root),
      );
      return [err, err.hasCause(name)];
    },
  },
};
