// The library keeps a global list of unhandled errors, so the cases run in this order.
import fc from 'fast-check';
import { mayCrash } from '../../../test/kit/crash';
import { make, values } from '../../../test/kit/values';
import { create, links } from './generated';

function withSettings(Cannot, settings, run) {
  const before = Object.fromEntries(Object.keys(settings).map((key) => [key, Cannot[key]]));
  Object.assign(Cannot, settings);
  try {
    return run();
  } finally {
    Object.assign(Cannot, before);
  }
}

// The library's own complaints name the file and line inside it where they were made.
const withoutPlace = (run) => (Cannot) => {
  try {
    return run(Cannot);
  } catch (thrown) {
    if (!(thrown instanceof Cannot)) throw thrown;
    return [thrown.code, thrown.message.replace(/ at \S+ on line \d+/, '')];
  }
};

const chainOf = (Cannot, length) =>
  Array.from({ length }).reduce(
    (reason, _, at) => new Cannot('do', `step ${at}`, reason).info('note'),
    'root',
  );

const settings = fc.record(
  {
    stackActive: fc.boolean(),
    automaticHandle: fc.boolean(),
    prefix: fc.constantFrom('', 'no'),
    object: fc.constant('We'),
  },
  { requiredKeys: [] },
);

const generated = fc
  .sample(fc.tuple(values, links, settings), { seed: 1, numRuns: 500 })
  .map(([root, specs, changes], at) => [
    `generated ${at}`,
    mayCrash(
      withoutPlace((Cannot) =>
        withSettings(Cannot, changes, () => {
          try {
            const err = specs.reduce(
              (reason, spec) => create(Cannot, spec).because(reason).info(make(spec.note)),
              make(root),
            );
            // A header of several lines shifts the frames, so the place can be one in the library.
            const message = err.message.replace(/(?:v0|cannot)\.m?js on line \d+/g, '');
            return [message, err.code, err.handled, Object.keys(err)];
          } finally {
            for (const left of Object.values(Cannot._all)) left.handle();
          }
        }),
      ),
    ),
  ]);

export const cases = {
  'the exports': (Cannot) => Cannot,
  'what objects gain': () =>
    ['cannot', '__cannot', 'inform'].map((key) => [
      Object.getOwnPropertyDescriptor(Object.prototype, key),
      Object.hasOwn(globalThis, key),
    ]),
  'with new': (Cannot) => new Cannot('load', 'The User!'),
  'without new': (Cannot) => Cannot('load', 'it', 'It broke').info('note').addData({ id: 1 }),
  'no subject': withoutPlace((Cannot) => Cannot('load')),
  'a second reason': withoutPlace((Cannot) => Cannot('a', 'b', 'c').because('d')),
  'a chain': (Cannot) => chainOf(Cannot, 3),
  'a long chain': (Cannot) => chainOf(Cannot, 230).message,
  stackMessage: (Cannot) => new Cannot('a', 'b', new Error('boom')).stackMessage,
  stackDefault: (Cannot) =>
    withSettings(Cannot, { stackDefault: true }, () => chainOf(Cannot, 2).message),
  'unhandled errors join a message': (Cannot) => {
    const errors = [new Cannot('a', 'b'), new Cannot('c', 'd'), new Cannot('e', 'f')];
    return [[...Cannot._unhandled], errors[1].message, [...Cannot._unhandled]];
  },
  'handle and unhandle': (Cannot) => {
    const err = new Cannot('a', 'b');
    err.handle();
    err.unhandle();
    return [err.handled, Cannot._unhandled.length];
  },
  'obj.cannot': () => new (class Store {})().cannot('save', 'it', 'why'),
  'inform with unknown arguments': withoutPlace(() => ({}).inform(1)),
  parseTraceLine: (Cannot) =>
    ['    at run (/app/lib/a.js:10:25)', '    at /app/a.js:10:25', ''].map(Cannot.parseTraceLine),
  ...Object.fromEntries(generated),
};
