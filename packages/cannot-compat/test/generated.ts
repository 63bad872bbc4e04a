import fc from 'fast-check';
import { make, mostly, textFrom, values } from '../../../test/kit/values';

const phrase = textFrom('Load', 'the user', ' ', '!', '_', 'é', '42', 'K').map(
  (text) => text || 'it',
);

export const links = fc.array(
  fc.record({ verb: mostly(phrase), object: mostly(phrase), note: values, withNew: fc.boolean() }),
  { minLength: 1, maxLength: 3 },
);

export function create(Cannot, { verb, object, withNew }) {
  return withNew ? new Cannot(make(verb), make(object)) : Cannot(make(verb), make(object));
}

export const generators = {
  chains: {
    runs: 2000,
    inputs: fc.tuple(values, links),
    run: (Cannot, [root, specs]) =>
      specs.reduce(
        (reason, spec) => create(Cannot, spec).because(reason).addInfo(make(spec.note)),
        make(root),
      ),
  },
};
