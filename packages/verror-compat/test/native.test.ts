import { inherits, inspect, types } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../../../test/kit';
import { make, values } from '../../../test/kit/values';
import { formats } from './generated';

const Original = load('verror');
const Legacy = load('verror-compat');
const VError = load('verror-compat/native');
const { MultiError, SError, WError } = VError;

describe('messages', () => {
  it.each(['abc%20def', 'disk 100% full', 'a%2Fb', '50%! done'])('%j stays as typed', (text) => {
    expect([VError, WError, SError].map((Class) => new Class(text).message)).toEqual([
      text,
      text,
      text,
    ]);
  });

  it("are the original's for every well-formed format, and never throw", () => {
    const DIRECTIVE = /%%|%[-+0]*(?:[1-9]\d*)?[lj]*?[sdfxjr]/g;
    let compared = 0;
    const agrees = fc.property(formats, fc.array(values, { minLength: 3 }), (format, recipes) => {
      const args = [new Error('c'), format, ...recipes.map(make)];
      const { message } = new VError(...args);
      if (format.replace(DIRECTIVE, '').includes('%')) return;
      let expected;
      try {
        expected = new Original(...args).message;
      } catch {
        return;
      }
      expect(message).toBe(expected);
      compared++;
    });
    fc.assert(agrees, { seed: SEED, numRuns: 5000 });
    expect(compared).toBeGreaterThan(1000);
  });

  it('take any thrown value as the cause', () => {
    expect(new VError({ cause: 'boom' }, 'm')).toMatchObject({ message: 'm: boom', cause: 'boom' });
    expect(new VError(404, 'm').message).toBe('m: 404');
    for (const none of [undefined, null, { cause: null }]) {
      const err = new VError(none, 'read %s', 'f');
      expect([err.message, Object.hasOwn(err, 'cause'), VError.hasCause(err)]).toEqual([
        'read f',
        false,
        false,
      ]);
    }
  });

  it("keep a WError's cause out of message and JSON", () => {
    const err = new WError(new VError('secret'), 'public');
    expect(JSON.parse(JSON.stringify(err))).toEqual({
      jse_shortmsg: 'public',
      jse_info: {},
      message: 'public',
    });
    expect(String(err)).toBe('WError: public; caused by VError: secret');
  });
});

describe('a last argument with a cause', () => {
  const cause = new Error('root', { cause: 'deeper' });

  it.each([
    [['wrap'], 'wrap'],
    [['read %s', 'f'], 'read f'],
    [['100%% of disk 100% full'], '100% of disk 100% full'],
    [['%.2f of %s', 1.5, 'f'], '%.2f of f'],
    [['wrap', 'spare'], 'wrap'],
    [[{ name: 'Named' }, 'wrap'], 'wrap'],
    [[undefined, 'wrap'], 'wrap'],
  ])('gives the cause after %j, and leaves the message alone', (args, message) => {
    for (const err of [
      new VError(...args, { cause }),
      WError(...args, { cause }),
      new SError(...args, { cause }),
    ]) {
      expect([err.message, err.shortMessage]).toEqual([message, message]);
      expect(err.cause).toBe(cause);
    }
  });

  it.each([
    ['a directive takes it', ['got %j', { cause }]],
    ['a directive that can not be formatted skips it', ['got %.2f', { cause }]],
    ['it is an error', ['wrap', cause]],
    ['it is not the last', ['wrap', { cause }, 'spare']],
    ['its cause is null', ['wrap', { cause: null }]],
  ])('gives none if %s', (_, args) => {
    expect(Object.hasOwn(new VError(...args), 'cause')).toBe(false);
  });

  it('gives way to a cause in the first argument', () => {
    expect(new VError(cause, 'wrap', { cause: 'other' }).cause).toBe(cause);
  });
});

it('has info, shortMessage and hasCause', () => {
  const inner = new Original({ info: { a: 1, b: 1 } }, 'inner');
  const err = new VError({ cause: new Error('plain', { cause: inner }), info: { b: 2 } }, 'outer');
  expect([err.info, err.shortMessage, VError.hasCause(err)]).toEqual([
    { a: 1, b: 2 },
    'outer',
    true,
  ]);
  expect(VError.findCauseByName(new Error('top', { cause: err }), 'VError')).toBe(err);
  expect(VError.fullStack(err).split('\ncaused by: ')).toEqual([
    err.stack,
    err.cause.stack,
    inner.stack,
  ]);
  expect(Object.assign(err, { info: 'own' }).info).toBe('own');
});

it.each([Original, Legacy])('is read by the legacy helpers', (Library) => {
  const root = new TypeError('root');
  const err = new WError(
    { cause: new VError({ cause: root, info: { a: 1 } }, 'b'), info: { b: 2 } },
    'a',
  );
  expect(Library.findCauseByName(err, 'TypeError')).toBe(root);
  expect(Library.info(err)).toEqual({ a: 1, b: 2 });
  expect(Library.fullStack(new Library(err, 'top'))).toContain(VError.fullStack(err));
});

it("shows a MultiError's members, and lists them to both entries", () => {
  const members = [new Error('first'), new Error('second')];
  const err = VError.errorFromList(members);
  expect(inspect(err)).toContain('Error: second');
  expect(err.errors).toEqual(members);
  for (const [Library, multi] of [
    [VError, err],
    [Legacy, err],
    [VError, new Original.MultiError(members)],
  ]) {
    const visited = [];
    Library.errorForEach(multi, (member) => visited.push(member));
    expect(visited).toEqual(members);
  }
  expect(() => new MultiError([])).toThrow('at least one error');
});

it('can be subclassed in both styles', () => {
  class Modern extends WError {}
  function OldStyle(this: object, cause) {
    VError.call(this, cause, 'old');
  }
  inherits(OldStyle, VError);
  const cause = new Error('c');
  const [modern, old] = [new Modern(cause, 'm'), new OldStyle(cause)];

  expect([
    types.isNativeError(modern),
    modern instanceof VError,
    modern instanceof Legacy.WError,
  ]).toEqual([true, true, true]);
  expect(new WError('m')).not.toBeInstanceOf(Modern);
  expect([old.message, old.cause, old instanceof VError]).toEqual(['old: c', cause, true]);
  for (const { stack } of [modern, old])
    expect(stack.split('\n')[1]).not.toMatch(/Modern|OldStyle|dist/);
});

it('honours constructorOpt', () => {
  const factory = () => new VError({ constructorOpt: factory }, 'm');
  expect(factory().stack).not.toContain('factory');
});

it.each([VError, Legacy])(
  'takes VError as constructorOpt for the class that was called',
  (Base) => {
    expect(new WError({ constructorOpt: Base }).stack.split('\n')[1]).toContain('native.test.ts');
  },
);

it('skips the holes of a list', () => {
  const visited = [];
  const list = Object.assign([new Error('a')], { 2: new Error('b') });
  VError.errorForEach(new MultiError(list), ({ message }) => visited.push(message));
  expect(visited).toEqual(['a', 'b']);
});

it("lets a method on VError's prototype reach all four classes", () => {
  VError.prototype.toJSON = () => 'patched';
  const errors = [new VError(), new SError(), new WError(), new MultiError([new Error()])];
  const json = JSON.stringify(errors);
  delete VError.prototype.toJSON;
  expect(JSON.parse(json)).toEqual(Array(4).fill('patched'));
  expect(errors.map(({ name }) => name)).toEqual(['VError', 'VError', 'WError', 'MultiError']);
});

it.each([VError, Legacy])('has its causes printed by %%r', (Library) => {
  const err = new VError(new WError({ cause: 'why' }, 'inner'), 'outer');
  expect(new Library('%r', err).message.split('\nCaused by: ')).toEqual([
    `EXCEPTION: VError: ${err.stack}`,
    `EXCEPTION: WError: ${err.cause.stack}`,
    "'why'",
  ]);
});

it("shows any cause in a WError's toString, and gives only an error from VError.cause", () => {
  const errors = [{ message: 'boom' }, 'boom'].map((cause) => new WError({ cause }, 'x'));
  expect(errors.map(String)).toEqual(Array(2).fill('WError: x; caused by boom'));
  expect(errors.map(VError.cause)).toEqual([null, null]);
});
