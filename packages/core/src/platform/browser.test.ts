import util from 'node:util';
import { expect, it } from 'vitest';
import { format, inspect } from './browser';

it.each([['text'], [1.5], [null], [{ a: [1, 'b'], c: { d: { e: { f: 1 } } } }]])(
  'inspects %j as Node does',
  (value) => {
    expect(inspect(value, 2)).toBe(util.inspect(value, { depth: 2, compact: Infinity }));
  },
);

it('stops at a loop', () => {
  const looped = {};
  looped.self = looped;
  expect(inspect(looped, 10)).toBe('{ self: [Object] }');
});

it.each([
  ['%s %d %i %f', 'a', '2', 2.5, '2.5x'],
  ['%s|%j|%O', { a: { b: 1 } }, { a: 1 }, ['x']],
  ['100%% %s %s', 'a'],
  ['100%%'],
  ['%c%x', 'css', 'extra', { a: 1 }],
  [1, 'a'],
])('formats %j as Node does', (...args) => {
  expect(format(...args)).toBe(util.format(...args));
});
