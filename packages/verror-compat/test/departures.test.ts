import { describe, expect, it } from 'vitest';
import { load } from '../../../test/kit';

const VError = load('verror-compat');
const { WError } = VError;

describe('a chain is walked to its end', () => {
  let deep = new WError({ name: 'Root', info: { root: true } }, 'root');
  for (let depth = 0; depth < 50_000; depth++) {
    deep = Object.assign(new WError(deep, 'link'), { stack: 'stack' });
  }

  it('at 50,000 links', () => {
    expect(VError.info(deep)).toEqual({ root: true });
    expect(VError.findCauseByName(deep, 'Root').message).toBe('root');
    expect(VError.fullStack(deep).split('\ncaused by: ')).toHaveLength(50_001);
    expect(deep.toString().split('; caused by ')).toHaveLength(50_001);
    expect(new VError('%r', deep).message.split('\nCaused by: ')).toHaveLength(50_001);
  });

  it('in a loop, each link once', () => {
    const first = new WError({ info: { a: 1 } }, 'first');
    const second = new WError({ cause: first, info: { b: 2 } }, 'second');
    first.cause(second);
    expect(VError.info(second)).toEqual({ a: 1, b: 2 });
    expect(VError.hasCauseWithName(second, 'Absent')).toBe(false);
    expect(VError.fullStack(second)).toBe(`${second.stack}\ncaused by: ${first.stack}`);
    expect(second.toString()).toBe('WError: second; caused by WError: first');
  });
});

it('formats messages that take the original minutes', () => {
  const text = 'x'.repeat(2_000_000);
  expect(new VError(text).message).toBe(text);
  expect(new VError(`${'%!'.repeat(500_000)}%%`).message).toMatch(/^(?:!%)+/);
});

it('keeps a __proto__ key as data', () => {
  const hostile = JSON.parse('{ "__proto__": { "name": "Injected" } }');
  const err = new VError({ info: hostile }, 'm');
  for (const info of [err.jse_info, VError.info(err)]) {
    expect(Object.getPrototypeOf(info)).toBe(Object.prototype);
    expect(JSON.stringify(info)).toBe('{"__proto__":{"name":"Injected"}}');
  }
  expect(new VError(hostile, 'm').name).toBe('VError');
});

it('refuses a width above 1,000,000', () => {
  expect(new VError('%1000000s', 'x').message).toHaveLength(1_000_000);
  expect(() => new VError('%1000001s', 'x')).toThrow(
    'width of 1000001, above the limit of 1000000',
  );
});

it('starts the stack at the caller without new too', () => {
  expect(VError('m').stack.split('\n')[1]).toContain('departures.test.ts');
});
