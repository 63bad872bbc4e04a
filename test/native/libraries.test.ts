// What is particular to each library's /native entry. verror-compat has its own file.
import { describe, expect, it } from 'vitest';
import { REDACTIONS, withPasswords } from '../../packages/error-compat/test/cases';
import { load } from '../kit';

const { findCause, fullStack } = load('@causeway/core');
const unprintable = Object.create(null);

describe('rerror', () => {
  const RError = load('rerror-compat/native');

  it('sees through any chain, and is a link for the default entry', () => {
    const err = new RError({ name: 'A', message: 'a', cause: new Error('b', { cause: 'c' }) });
    expect(err.why).toBe('A: a <- Error: b <- Error: c');
    expect(new (load('rerror-compat'))({ name: 'TOP', cause: err }).why).toBe(`TOP <- ${err.why}`);
    expect(new (load('rerror'))({ name: 'TOP', cause: err }).hasCause('A')).toBe(true);
    expect(Object.keys(err.toJSON())).toEqual(['name', 'message', 'why', 'stacks']);
  });

  it('insists on a name alone', () => {
    expect(() => new RError({})).toThrow(expect.objectContaining({ name: 'INVALID_ARGS' }));
    expect(new RError({ name: 'A', message: 42 }).message).toBe('42');
  });

  it('holds 50,000 links', () => {
    const deep = Array.from({ length: 50_000 }).reduce(
      (cause) => new RError({ name: 'A', cause }),
      undefined,
    );
    expect(deep.chain.length).toBe(50_000);
  });
});

it('zerr prints any argument, and keeps the joined stack', () => {
  const Bad = load('zerr-compat/native')('Bad', '% % %');
  const parent = new Error('parent');
  const err = Bad(parent, unprintable, Symbol('s'), 0);
  expect([err.message, err instanceof Bad]).toEqual(['{} Symbol(s) ', true]);
  expect(err.stack).toContain(parent.stack);
});

describe('errr', () => {
  const Errr = load('errr-compat/native');

  it('keeps every appended error reachable', () => {
    const [first, second] = [new Error('first'), new RangeError('second')];
    const err = Errr.newError('m').appendTo(first).appendTo(undefined).appendTo(second).get();
    expect([err.cause, err.errors]).toEqual([first, [first, second]]);
    expect(findCause(err, RangeError)).toBe(second);
  });

  it('keeps the cause that an error has', () => {
    const appended = new RangeError('appended');
    const err = Errr.fromError(new Error('m', { cause: 'own' }))
      .appendTo(appended)
      .get();
    expect([err.cause, err.errors]).toEqual(['own', [appended]]);
  });

  it('leaves a message that it cannot format', () => {
    expect(Errr.newError('got %j', [1n]).get().message).toBe('got %j');
  });
});

describe('error', () => {
  const error = load('error-compat/native');
  const original = load('error');

  it('gives the JSON that the original gives', () => {
    const root = Object.assign(new Error('root'), { code: 'E', syscall: 'open' });
    const [ours, theirs] = [error, original].map(({ wrapf }) => ({
      ...wrapf('a {code}', wrapf('b', root, { b: 1 })).toJSON(),
      stack: undefined,
    }));
    expect(ours).toEqual(theirs);
  });

  it.each(Object.entries(REDACTIONS))('has every link obey a patch on %s', (_, redact) => {
    const [ours, theirs] = [error, original].map((library) =>
      redact(library, () => ({ ...withPasswords(library).toJSON(), stack: undefined })),
    );
    expect(ours).toEqual(theirs);
  });

  it('sees through any chain', () => {
    const inner = original.errorf('inner', { a: 1 });
    const err = error.wrapf('outer {a}', new Error('plain', { cause: inner }), { b: 2 });
    expect(err.message).toBe('outer 1: plain');
    expect([err.info(), error.getInfo(err), original.getInfo(err)]).toEqual(
      Array(3).fill({ a: 1, b: 2 }),
    );
    expect(error.findCauseByName(err, 'StructuredError')).toBe(inner);
    expect(error.fullStack(err)).toBe(fullStack(err).replaceAll('caused by', 'Caused by'));
  });

  it('prints any value', () => {
    expect(error.errorf('{a}', { a: unprintable }).message).toBe('{}');
    expect(error.wrapf('{a}', 'boom', { a: unprintable }).message).toBe('{}: boom');
  });

  it('holds 50,000 links', () => {
    const wrap = (cause) =>
      Object.assign(error.wrapf('m', cause, { skipCauseMessage: true }), { stack: 's' });
    const deep = Array.from({ length: 50_000 }).reduce(wrap, error.errorf('root', { a: 1 }));
    expect([deep.info().a, deep.toJSON().a, deep.fullType().split('~!~').length]).toEqual([
      1, 1, 50_001,
    ]);
  });
});

describe('cannot', () => {
  const Cannot = load('cannot-compat/native');
  const Legacy = load('cannot-compat');

  it('keeps its message up to date', () => {
    const err = Cannot('load', 'it').because(Legacy('find', 'it', 'gone'));
    err.subject = 'We';
    expect(structuredClone(err).message).toBe(
      'We could not load it, because I could not find it, because gone.',
    );
    expect([err.code, err.reason]).toEqual(['cannot_load_it', 'cannot_find_it']);
  });

  it('heads a stack that was read before with the new message', () => {
    const err = Cannot('load', 'it');
    const [, ...frames] = err.stack.split('\n');
    expect(err.because('gone').stack.split('\n')).toEqual([
      'Error: I could not load it, because gone.',
      ...frames,
    ]);
    expect(structuredClone(err).stack).toBe(err.stack);
  });

  it('makes a code of any reason', () => {
    expect(
      [{ message: 'Boom!' }, 404].map((reason) => Cannot('a', 'b').because(reason).reason),
    ).toEqual(['boom', '404']);
  });

  it('shares hooks and ids with the default entry', () => {
    const ids = [];
    const hook = (err) => ids.push(err.id);
    Cannot.hook('create', hook);
    const made = [Legacy('a', 'b'), Cannot('c', 'd')];
    Legacy.unhook('create', hook);
    expect(ids).toEqual([made[0].id, made[0].id + 1]);
  });
});

it('berrors is native already', () => {
  expect(load('berrors-compat/native')).toBe(load('berrors-compat'));
});

it.each(['verror', 'rerror', 'zerr', 'errr', 'error', 'cannot', 'berrors'])(
  'each function of %s/native has the length that it has on the default entry',
  (name) => {
    const lengths = (library, like) => {
      const found = {};
      const visit = (value, model, path) => {
        if (typeof model === 'function') found[path] = value.length;
        for (const key of path.split('.').length < 3 ? Object.getOwnPropertyNames(model) : []) {
          const { value: inner } = Object.getOwnPropertyDescriptor(model, key);
          if (typeof inner === 'function' && key !== 'super_')
            visit(value[key], inner, `${path}.${key}`);
        }
      };
      visit(library, like, name);
      return found;
    };
    const legacy = load(`${name}-compat`);
    expect(lengths(load(`${name}-compat/native`), legacy)).toEqual(lengths(legacy, legacy));
  },
);

it('cannot/native words a reason as the default entry does, wherever that has words for it', () => {
  const reasons = [
    new (load('rerror-compat'))('TIMEOUT'),
    new Error(),
    { toString: () => 'own' },
    ['a', 'b'],
    new Date(0),
    /x/,
  ];
  const messages = (entry) =>
    reasons.map((reason) => load(entry)('load', 'it').because(reason).message);
  expect(messages('cannot-compat/native')).toEqual(messages('cannot-compat'));
  expect(messages('cannot-compat/native')[0]).toBe('I could not load it, because TIMEOUT.');
});

it.each([false, 0, '', NaN])('errr/native ignores an appended %j', (nothing) => {
  const real = new Error('real');
  const [native, legacy] = ['errr-compat/native', 'errr-compat'].map((entry) =>
    load(entry).newError('m').appendTo(nothing).appendTo(real).get(),
  );
  const sections = ({ stack }) => stack.split('\n').filter((line) => !line.startsWith('    at '));
  expect([native.cause, native.errors, sections(native)]).toEqual([
    real,
    undefined,
    sections(legacy),
  ]);
});
