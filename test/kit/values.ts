import fc from 'fast-check';

// Made anew for each run, because a library may change what it is given.
const SAMPLES = {
  undefined: () => undefined,
  bigint: () => 10n,
  symbol: () => Symbol('s'),
  function: () => function sample() {},
  emptyObject: () => ({}),
  object: () => ({ a: 1, b: { c: { d: [1, 'two'] } } }),
  inheriting: () => Object.assign(Object.create({ inherited: 1 }), { own: 2 }),
  bare: () => Object.assign(Object.create(null), { a: 1 }),
  emptyArray: () => [],
  array: () => [1, ['a', null]],
  date: () => new Date(0),
  printable: () => ({ toString: () => 'printed', valueOf: () => 7 }),
  error: () => new Error('boom'),
  silentError: () => new RangeError(),
  systemError: () =>
    Object.assign(new Error('no file'), { code: 'ENOENT', errno: -2, syscall: 'open' }),
  boxed: () => new String(''),
  emptyMap: () => new Map(),
  errorLookalike: () => ({ name: 'Fake', message: 'not an error' }),
} satisfies Record<string, () => unknown>;

/** Stands for a value. It is plain data, so that a failing input prints well. */
export type Recipe = string | number | boolean | null | { sample: keyof typeof SAMPLES };

export function make(recipe: Recipe): unknown {
  return typeof recipe === 'object' && recipe !== null ? SAMPLES[recipe.sample]() : recipe;
}

export function makeFields(recipes: Record<string, Recipe>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(recipes).map(([key, recipe]) => [key, make(recipe)]));
}

function sample(...names: (keyof typeof SAMPLES)[]): fc.Arbitrary<Recipe> {
  return fc.constantFrom(...names).map((name) => ({ sample: name }));
}

/** Text glued together from `pieces`. */
export function textFrom(...pieces: string[]): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));
}

export const words = textFrom(
  'disk',
  'Full',
  ' ',
  ': ',
  '%',
  '%s',
  '{a}',
  '$&',
  '\n',
  'é',
  '42',
  '_',
);
export const errors = sample('error', 'silentError', 'systemError');
export const values: fc.Arbitrary<Recipe> = fc.oneof(
  words,
  fc.constantFrom(0, -0, 1, -3, 2.5, -2.5, 255, 1e21, NaN, Infinity, true, false, null),
  sample(...(Object.keys(SAMPLES) as (keyof typeof SAMPLES)[])),
);

/** An object with some of `keys`, in any order. */
export function fields(...keys: string[]): fc.Arbitrary<Record<string, Recipe>> {
  return fc.dictionary(fc.constantFrom(...keys), values, { maxKeys: 4, noNullPrototype: true });
}

/** Mostly `usual`, and now and then any value at all. */
export function mostly<Usual>(usual: fc.Arbitrary<Usual>): fc.Arbitrary<Usual | Recipe> {
  return fc.oneof({ weight: 12, arbitrary: usual }, { weight: 1, arbitrary: values });
}
