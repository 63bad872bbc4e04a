import { expect, it, vi } from 'vitest';
import { remember } from './remember';

function timesComputed(key, between = []) {
  const compute = vi.fn((text) => text.length);
  const lengthOf = remember(compute);
  for (const text of [key, ...between, key]) expect(lengthOf(text)).toBe(text.length);
  return compute.mock.calls.filter(([text]) => text === key).length;
}

const others = (length) => Array.from({ length }, (_, at) => `other ${at}`);

it('holds 256 keys, and no more', () => {
  expect([timesComputed('a', others(255)), timesComputed('a', others(256))]).toEqual([1, 2]);
});

it('holds no key of more than 1,000 characters', () => {
  expect([timesComputed('a'.repeat(1000)), timesComputed('a'.repeat(1001))]).toEqual([1, 2]);
});
