// The local modules for rerror, zerr, errr and error 7, against the shims on generated calls.
import { inherits, types } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../../../test/kit';
import { loadText, wholeModuleText } from './local-module';

const text = fc.constantFrom('', 'a', 'two words', '$&', '100%');
const value = fc.constantFrom('x', '', 0, 7, false, null, undefined, [1, 2], { a: 1 });
const fieldsOf = (...keys) =>
  fc.dictionary(fc.constantFrom(...keys), value, { noNullPrototype: true });
const innermost = fc.constantFrom(
  () => undefined,
  () => new TypeError('root'),
  () => new Error('outer', { cause: new RangeError('inner') }),
  () => Object.assign(new Error('io'), { code: 'EIO', errno: -5, syscall: 'read' }),
);

/** What a program can see of an error, apart from frames. */
function observe(err) {
  if (!(err instanceof Error)) return err;
  const fields = Object.entries(err).map(([key, field]) => [
    key,
    typeof field === 'function' || field,
  ]);
  return {
    texts: [err.name, err.message, String(err)],
    isReal: types.isNativeError(err),
    fields: Object.fromEntries(fields),
    cause: observe(err.cause),
    stack: err.stack
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line && !line.startsWith('at ')),
  };
}

/** Builds a chain of the same calls with each library, and compares its outermost error. */
function expectSame([module, shim], call, make, more = () => undefined) {
  const property = fc.property(
    innermost,
    fc.array(call, { minLength: 1, maxLength: 3 }),
    (root, calls) => {
      const [got, expected] = [module, shim].map((library) => {
        const err = calls.reduce(
          (cause, given) => make(library, structuredClone(given), cause),
          root(),
        );
        return [observe(err), more(err, library)];
      });
      expect(got).toEqual(expected);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1000 });
}

const moduleOf = (library) => loadText(wholeModuleText(library));

it('rerror', () => {
  const call = fc.record({
    name: fc.constantFrom('A', 'B'),
    message: fc.option(text, { nil: undefined }),
    form: fc.constantFrom('options', 'subclass', 'name'),
  });
  const make = (RError, { form, ...options }, cause) =>
    form === 'name'
      ? new RError(options.name)
      : new (form === 'subclass' ? class extends RError {} : RError)({ ...options, cause });
  expectSame([moduleOf('rerror'), load('rerror-compat/native')], call, make, (err, RError) => [
    [
      err instanceof RError,
      err.why,
      err.chain.map(observe),
      err.hasCause('A'),
      err.hasCause('RangeError'),
    ],
    { ...err.toJSON(), stacks: err.stacks.match(/^(?! +at ).*/gm) },
  ]);
});

describe('zerr', () => {
  const zerr = moduleOf('zerr');

  it('answers as the shim does', () => {
    const call = fc.record({
      name: fc.constantFrom('A', 'BError'),
      template: fc.constantFrom(undefined, 'none', 'no %', '% and %'),
      values: fc.array(value, { maxLength: 3 }),
      form: fc.constantFrom('new', 'call', 'subclass'),
    });
    const classes = new WeakMap();
    const make = (library, { name, template, values, form }, cause) => {
      const Class = library(name, template);
      const args = cause ? [cause, ...values] : values;
      const Sub = class extends Class {};
      const err = form === 'call' ? Class(...args) : new (form === 'new' ? Class : Sub)(...args);
      classes.set(err, [Class, Sub, library(name, template)]);
      return err;
    };
    expectSame([zerr, load('zerr-compat/native')], call, make, (err) =>
      classes.get(err).map((Class) => err instanceof Class),
    );
  });

  it('fills in the error of an old-style subclass, and starts a stack at its caller', () => {
    const Base = zerr('Base', 'no %');
    function Old(...args) {
      Base.apply(this, args);
    }
    inherits(Old, Base);
    const cause = new Error('root');
    expect(new Old(cause, 'user')).toMatchObject({ name: 'BaseError', message: 'no user', cause });
    expect(Base('a').stack.split('\n')[1]).toContain('whole-modules.test');
  });
});

it('errr', () => {
  const key = fc.constantFrom('a', 'code');
  const force = fc.constantFrom(undefined, true);
  const call = fc.record({
    start: fc.constantFrom(
      ['m'],
      ['%s and %d', ['a', 2]],
      ['%j', { a: 1 }],
      ['%s', 'a'],
      [],
      'from',
    ),
    steps: fc.array(
      fc.oneof(
        fc.tuple(fc.constant('set'), key, value, force),
        fc.tuple(fc.constant('setAll'), fieldsOf('a', 'b'), force),
        fc.tuple(
          fc.constant('debug'),
          fc.option(fieldsOf('p', 'q'), { nil: undefined }),
          fc.constantFrom(undefined, true, false),
        ),
        fc.constant(['appendTo', undefined]),
      ),
      { maxLength: 3 },
    ),
    appendsMore: fc.boolean(),
    later: fc.tuple(key, value, force),
  });
  const make = (Errr, { start, steps, appendsMore, later }, cause) => {
    const builder =
      start === 'from'
        ? Errr.fromError(cause ?? new Error('own'))
        : Errr.newError(...start).appendTo(cause);
    for (const [method, ...args] of steps) builder[method](...args);
    if (appendsMore) builder.appendTo(new Error('more'));
    const err = builder.get();
    // After `fromError`, the library lists the same parameters twice.
    if (err._allDebugParams_) err._allDebugParams_ = [...new Set(err._allDebugParams_)];
    err.set(...later);
    return err;
  };
  expectSame([moduleOf('errr'), load('errr-compat/native')], call, make, (err) => [
    [err.get('a'), err.get('code'), err.getAllDebugParams(), err.errors?.map(observe)],
  ]);
  expect(() => moduleOf('errr').newError('m').throw()).toThrow('m');
});

it('error 7', () => {
  const call = fc.record({
    type: fc.constantFrom('a', 'server.not-found', 'a_b.4xx'),
    message: fc.constantFrom(
      'm',
      '{a} and {b}',
      '{{a}} {type}',
      'in {code}: {causeMessage}',
      '{fullType}',
    ),
    defaults: fieldsOf('a', 'statusCode', 'length'),
    name: fc.constantFrom({}, { name: 'Own' }),
    given: fc.option(fieldsOf('a', 'b', 'code'), { nil: undefined }),
    own: fc.constantFrom({}, { message: 'other {a}' }, { type: 'other' }),
    withNew: fc.boolean(),
  });
  const factories = new WeakMap();
  const make = (
    { TypedError, WrappedError },
    { type, message, defaults, name, given, own, withNew },
    cause,
  ) => {
    const create = (cause ? WrappedError : TypedError)({ type, message, ...defaults, ...name });
    const args = [...(cause ? [cause] : []), given && { ...given, ...own }];
    const err = withNew ? new create(...args) : create(...args);
    factories.set(err, create);
    return err;
  };
  const shim = {
    TypedError: load('error-compat/typed'),
    WrappedError: load('error-compat/wrapped'),
  };
  expectSame([moduleOf('error'), shim], call, make, (err) => {
    const { type, message, a, statusCode } = factories.get(err);
    return [type, message, a, statusCode, Object.keys(err)];
  });
});

it.each(['rerror', 'zerr', 'error'])('the module for %s imports nothing', (library) => {
  expect(wholeModuleText(library)).not.toContain('require(');
});
