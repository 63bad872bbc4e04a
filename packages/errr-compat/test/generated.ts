import fc from 'fast-check';
import { errors, fields, make, makeFields, mostly, values, words } from '../../../test/kit/values';

const key = fc.constantFrom('a', 'b', 'code', 'name', 'toString');
const flag = fc.constantFrom(undefined, true, false, 1);
// A BigInt among the debug parameters is a departure, with a test of its own.
const debugParams = fields('a', 'b').filter((params) =>
  Object.values(params).every((value) => value?.sample !== 'bigint'),
);

const step = fc.oneof(
  fc.tuple(fc.constant('set'), key, values, flag),
  fc.tuple(fc.constant('setAll'), fields('a', 'b', 'code'), flag),
  fc.tuple(fc.constant('debug'), debugParams, flag),
  fc.tuple(fc.constant('appendTo'), mostly(errors)),
  fc.tuple(fc.constant('appendPrevious')),
);
const builder = fc.record({
  fromPrevious: fc.boolean(),
  message: mostly(words),
  params: fc.option(fc.array(values, { maxLength: 2 }), { nil: undefined }),
  steps: fc.array(step, { maxLength: 5 }),
});

function build(Errr, previous, { fromPrevious, message, params, steps }) {
  const errr = fromPrevious
    ? Errr.fromError(previous)
    : Errr.newError(make(message), params?.map(make));
  for (const [method, first, second, third] of steps) {
    if (method === 'set') errr.set(first, make(second), third);
    else if (method === 'appendTo') errr.appendTo(make(first));
    else if (method === 'appendPrevious') errr.appendTo(previous);
    else errr[method](makeFields(first), second);
  }
  return errr.get();
}

export const generators = {
  'builders that build on each other': {
    runs: 2500,
    inputs: fc.array(builder, { minLength: 1, maxLength: 3 }),
    run: (Errr, builders) => {
      const err = builders.reduce(
        (previous, spec) => build(Errr, previous, spec),
        new Error('root'),
      );
      return [err, err.getAllDebugParams(), err.get('a')];
    },
  },
};
