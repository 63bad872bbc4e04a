import { types } from 'node:util';
import { describe, expect, it } from 'vitest';
import { load } from '../kit';
import { WRAPPERS } from './samples';

/** Tests what docs/native.md promises, on each kind of error that the library's /native entry makes. */
export function nativeContract(name: string): void {
  const kinds = Object.entries(WRAPPERS).filter(([, [library]]) => library === name);
  describe.each(kinds)('%s from /native', (title, [, wrap]) => contractOf(title, name, wrap));
}

function contractOf(title, name, wrap) {
  const native = load(`${name}-compat/native`);
  const legacy = load(`${name}-compat`);
  const cause = new TypeError('root');

  it('is a real error with a standard cause', () => {
    const err = wrap(native, cause);
    expect(types.isNativeError(err)).toBe(true);
    expect(err).toBeInstanceOf(Error);
    expect(Object.getOwnPropertyDescriptor(err, 'cause')).toEqual(
      Object.getOwnPropertyDescriptor(new Error('', { cause }), 'cause'),
    );
    const clone = structuredClone(err);
    expect([clone.message, clone.cause.message]).toEqual([err.message, 'root']);
  });

  it("has the default entry's name and message, and passes its instanceof", () => {
    const [err, expected] = [wrap(native, cause), wrap(legacy, cause)];
    expect([err.name, err.message, String(err)]).toEqual([
      expected.name,
      expected.message,
      String(expected),
    ]);
    const classesOf = (library) =>
      [library, ...Object.values(library)].filter((member) => member?.prototype);
    const passes = (library, error) =>
      classesOf(library).filter((type) => error instanceof type).length;
    expect(passes(legacy, err)).toBe(passes(legacy, expected));
    expect(passes(native, expected)).toBe(passes(native, err));
  });

  it("has the caller's frame", () => {
    const startsAtCaller = (library) =>
      wrap(library, cause).stack.split('\n')[1].includes('samples.ts');
    expect(wrap(native, cause).stack).toContain('samples.ts');
    expect(startsAtCaller(native)).toBe(startsAtCaller(legacy));
  });

  // zerr knows its parent from its other arguments only by its being an Error.
  it
    .skipIf(name === 'zerr')
    .each([['boom'], [42], [{ status: 500 }], [Object.create(null)], [Symbol('s')]])(
    'keeps %o as its cause',
    (thrown) => {
      const err = wrap(native, thrown);
      expect(err.cause).toBe(thrown);
      expect(String(err)).toContain(err.message);
      expect(JSON.parse(JSON.stringify(err))).toBeTypeOf('object');
    },
  );

  it.skipIf(title.includes('Multi'))('has no cause for undefined', () => {
    const err = wrap(native, undefined);
    expect([Object.hasOwn(err, 'cause'), err.cause]).toEqual([false, undefined]);
  });
}
