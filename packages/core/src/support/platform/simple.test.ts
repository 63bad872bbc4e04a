import util from 'node:util';
import { expect, it } from 'vitest';
import { simpleFormat as format } from './simple-format';
import { simpleInspect as inspect } from './simple-inspect';

const stackless = (err) => Object.assign(err, { stack: undefined });

it.each([
  ['text'],
  [1.5],
  [null],
  [1n],
  [{}],
  [[]],
  [/x/g],
  [new Date(0)],
  [new Date(NaN)],
  [Math.max],
  [{ a: [1, 'b'], c: { d: { e: { f: 1 } } } }],
  [new Map([['a', { b: new Set([1, 'two']) }]])],
  [new Map()],
  [
    new (class Point {
      x = 1;
    })(),
  ],
  [stackless(new TypeError('boom'))],
  [stackless(Object.assign(new Error('outer', { cause: 'why' }), { code: 'E' }))],
])('inspects %o as Node does', (value) => {
  expect(inspect(value, 2)).toBe(
    util.inspect(value, { depth: 2, compact: Infinity, breakLength: Infinity }),
  );
});

it('stops at a loop', () => {
  const looped = {};
  looped.self = looped;
  expect(inspect(looped, 10)).toBe('{ self: [Circular] }');
});

it.each([
  ['%s %d %i %f', 'a', '2', 2.5, '2.5x'],
  ['%s|%j|%O', { a: { b: 1 } }, { a: 1 }, ['x']],
  ['100%% %s %s', 'a'],
  ['100%%'],
  ['%s %s %s', new Map([['a', 1]]), /x/, new Date(0)],
  ['%c%x', 'css', 'extra', { a: 1 }],
  [1, 'a'],
])('formats %j as Node does', (...args) => {
  expect(format(...args)).toBe(util.format(...args));
});
