import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assertSameBehaviour, assertSameOnInputs } from './compare';
import { crashes } from './crash';
import { load } from './load';

const VError = load('verror');
const construct = (Library) => new Library(new Error('inner'), 'read %s', 'file');

/** verror, with one fault put into each error that it makes. */
function withFault(spoil) {
  return function Faulty(...args) {
    const error = Reflect.construct(VError, args);
    Error.captureStackTrace(error, Faulty);
    spoil(error);
    return error;
  };
}

const sound = withFault(() => {});

describe('the differential kit', () => {
  it('accepts an implementation that behaves the same', () => {
    expect(() =>
      assertSameBehaviour(
        construct,
        withFault(() => {}),
        sound,
      ),
    ).not.toThrow();
  });

  it.each([
    ['a misspelt helper', (V) => V.fulStack(new Error('m')), 'The case crashed'],
    ['a misspelt variable', new Function('V', 'return new VErorr()'), 'The case crashed'],
    ['a crash that does not come', crashes(construct), 'does not crash'],
  ])('rejects a case with %s', (_, run, message) => {
    expect(() => assertSameBehaviour(run, VError, VError)).toThrow(message);
  });

  it('accepts a crash that the case announces', () => {
    const run = crashes((V) => V.MultiError.prototype.errors.call({}));
    expect(() => assertSameBehaviour(run, VError, VError)).not.toThrow();
  });

  it('rejects a generator whose every case crashes', () => {
    const generator = { inputs: fc.string(), runs: 10, run: (V, text) => V.fulStack(text) };
    expect(() => assertSameOnInputs(generator, VError, VError)).toThrow('Every generated case');
  });

  it.each(
    Object.entries({
      message: (error) => (error.message += '.'),
      'extra key': (error) => (error.extra = undefined),
      'symbol key': (error) => (error[Symbol('extra')] = 1),
      'key order': (error) => delete error.jse_info && (error.jse_info = {}),
      enumerability: (error) => Object.defineProperty(error, 'message', { enumerable: false }),
      prototype: (error) => Object.setPrototypeOf(error, VError.SError.prototype),
      'field of the cause': (error) => (error.jse_cause.code = 'X'),
      'type of a field': (error) => (error.jse_shortmsg = new String(error.jse_shortmsg)),
      'stack header': (error) => (error.stack = error.stack.replace('VError', 'Error')),
      "caller's frame": (error) => (error.stack = error.stack.replace(/\n.*/, '')),
      'frame above the caller': (error) =>
        (error.stack = error.stack.replace('\n', '\n    at helper (/shim/index.js:1:1)\n')),
      throw: () => {
        throw new Error('refused');
      },
    }),
  )('rejects a wrong %s', (_, spoil) => {
    expect(() => assertSameBehaviour(construct, withFault(spoil), sound)).toThrow();
  });

  it('rejects exports of another shape', () => {
    const surface = (library) => library;
    const exported = { helper: (a) => a };
    expect(() => assertSameBehaviour(surface, { helper: (b) => b }, exported)).not.toThrow();
    expect(() => assertSameBehaviour(surface, { helper: (a, b) => a + b }, exported)).toThrow();
    expect(() =>
      assertSameBehaviour(surface, { ...exported, __esModule: true }, exported),
    ).toThrow();
  });

  it('finds a fault that only some inputs show', () => {
    const generator = {
      inputs: fc.integer(),
      runs: 200,
      run: (Library, n) => new Library('%d', n),
    };
    const losesSign = withFault((error) => (error.message = error.message.replace('-', '')));
    expect(() => assertSameOnInputs(generator, losesSign, sound)).toThrow(/Counterexample: \[-1\]/);
  });
});
