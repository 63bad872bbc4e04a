// The departures of docs/compatibility.md in the six smaller shims. verror-compat has its own file.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { load } from './kit';

const RError = load('rerror-compat');
const zerr = load('zerr-compat');
const Errr = load('errr-compat');
const error = load('error-compat');
const TypedError = load('error-compat/typed');
const WrappedError = load('error-compat/wrapped');
const Cannot = load('cannot-compat');
const berrors = load('berrors-compat');

const DEPTH = 50_000;
const nest = (root, wrap, depth = DEPTH) => Array.from({ length: depth }).reduce(wrap, root);
const count = (text, part) => text.split(part).length - 1;

describe('1: what Node removed, or was published broken, works', () => {
  it.each([
    ['errr', `.newError('m').debug({ a: 1 }).get()`],
    ['error-7/wrapped', `({ type: 't', message: 'm' })(new Error('c'))`],
  ])('%s without util.isUndefined and util.isError', (original, use) => {
    const status = (specifier) =>
      spawnSync(process.execPath, [
        '-e',
        `delete util.isUndefined; delete util.isError; require('${specifier}')${use}`,
      ]).status;
    expect(status(original)).toBe(1);
    expect(status(original.replace(/^(\w+)(-7)?/, '$1-compat'))).toBe(0);
  });

  it.each(['cannot-compat', 'berrors-compat'])('%s imports, with no warning', (specifier) => {
    const { status, stderr } = spawnSync(process.execPath, ['-e', `import('${specifier}')`]);
    expect([status, stderr.toString()]).toEqual([0, '']);
  });
});

describe('2: a deep or looped chain is walked to its end', () => {
  it('error', () => {
    const root = Object.assign(new Error('root'), { code: 'E_ROOT' });
    const deep = nest(root, (cause) => Object.assign(error.wrapf('m', cause), { stack: 's' }));
    expect(deep.info()).toEqual({ code: 'E_ROOT' });
    expect(count(deep.fullType(), '~!~')).toBe(DEPTH);
    expect(count(error.fullStack(deep), 'Caused by')).toBe(DEPTH);
    expect(error.findCauseByName(deep, 'Error')).toBe(root);
    expect(nest(deep.toJSON(), (json) => json.cause).message).toBe('root');

    const first = error.wrapf('first', root, { a: 1 });
    const second = (first.__cause = error.wrapf('second', first, { b: 2 }));
    expect(second.info()).toEqual({ a: 1, b: 2 });
    expect(second.fullType()).toBe('wrapped.error~!~wrapped.error');
    expect(error.findCauseByName(second, 'Absent')).toBeNull();
    expect(count(error.fullStack(second), 'Caused by')).toBe(1);
    expect(second.toJSON().cause.message).toBe('first: root');
  });

  it('cannot', () => {
    const deep = nest('root', (reason) => Cannot('do', 'it', reason));
    expect(count(deep.message, 'because')).toBe(DEPTH);
    const first = Cannot('a', 'b');
    expect(first.because(Cannot('c', 'd', first)).message).toBe(
      'I could not a b, because I could not c d, because ...',
    );
  });

  it('berrors', () => {
    const root = new TypeError('root');
    const deep = nest(root, (cause) =>
      Object.assign(new berrors.BError('m', { cause }), { stack: 's' }),
    );
    expect(count(berrors.fullStack(deep), 'Caused by')).toBe(DEPTH);
    expect(berrors.fullMessage(deep)).toBe(`${'m: '.repeat(DEPTH)}root`);
    expect(berrors.findCauseByReference(deep, TypeError)).toBe(root);
  });

  it('rerror, as far as its quadratic chain arrays allow', () => {
    const deep = nest(new Error('root'), (cause) => new RError({ name: 'LINK', cause }), 5000);
    expect(count(deep.why, ' <- ')).toBe(5000);
    expect(deep.hasCause('Error')).toBe(true);
  });

  it('errr', () => {
    const root = Errr.newError('root').set('code', 'E_ROOT').get();
    const builder = nest(Errr.newError('m'), (errr) => errr.appendTo(root));
    expect(count(builder.get().stack, ' FROM ')).toBe(DEPTH);
  });
});

it('3: zerr joins long stacks in linear time', () => {
  const parent = new Error('root');
  parent.stack = `Error: root\n${'    at frame\n'.repeat(200_000)}`;
  expect(count(zerr('Long')(parent, 'line\n'.repeat(200_000)).stack, 'at frame')).toBe(200_000);
});

describe('4: a __proto__ key changes no prototype', () => {
  const hostile = () => JSON.parse('{ "__proto__": { "injected": true } }');

  it.each(
    Object.entries({
      'errr setAll': () => Errr.newError('m').setAll(hostile()).get(),
      'errr set': () => Errr.newError('m').set('__proto__', { injected: true }, true).get(),
      'errr debug': () => Errr.newError('m').debug(hostile()).get().getAllDebugParams()[0],
      'errr appendTo': () =>
        Errr.newError('m').appendTo(Errr.newError('c').setAll(hostile()).get()).get(),
      "errr's set on the error": () => {
        const err = Errr.newError('m').get();
        err.set('__proto__', { injected: true }, true);
        return err;
      },
      'error info': () => error.wrapf('m', new Error('c'), hostile()).info(),
      'error/typed fields': () => TypedError({ type: 't', message: 'm' })(hostile()),
      'error/typed definition': () => TypedError({ ...hostile(), type: 't', message: 'm' }),
      'error/wrapped': () => WrappedError({ type: 't', message: 'm' })(new Error('c'), hostile()),
    }),
  )('%s', (_, create) => {
    const result = create();
    expect(result.injected).toBeUndefined();
    expect(Object.getOwnPropertyDescriptor(result, '__proto__').value).toEqual({ injected: true });
  });
});

it("5: errr prints a placeholder for what JSON can't hold", () => {
  const shared = { a: 1 };
  const looped = { big: 1n, once: shared, twice: shared };
  looped.self = looped;
  const printed = Errr.newError('m').debug({ looped }).get().stack.split('Debug Params: ')[1];
  expect(JSON.parse(printed)).toEqual({
    looped: { big: '[BigInt 1]', once: shared, twice: shared, self: '[Circular]' },
  });
  const refusing = { toJSON: () => expect.unreachable() };
  expect(Errr.newError('m').debug({ refusing }).get().stack).toMatch(/Params: \[Unserializable]$/);
});

it('error follows 10.4.1, which takes any instanceof Error for an error', () => {
  const cause = new (load('verror'))('old style');
  expect(() => load('error').wrapf('m', cause)).toThrow('isError(cause)');
  expect(error.wrapf('m', cause).message).toBe('m: old style');
});
