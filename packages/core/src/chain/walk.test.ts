import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findLink, listLinks } from './walk';

it('lists each link once, wherever the chain ends or loops back', () => {
  const listsAll = fc.property(
    fc.integer({ min: 1, max: 70 }),
    fc.option(fc.nat(70)),
    (length, loopTo) => {
      const end = loopTo === null ? null : loopTo % length;
      const next = (link) => (link + 1 < length ? link + 1 : end);
      expect(listLinks(0, next)).toEqual([...Array(length).keys()]);
      expect(findLink(0, next, (link) => link === length - 1)).toBe(length - 1);
      expect(findLink(0, next, () => false)).toBeUndefined();
    },
  );
  fc.assert(listsAll, { seed: 1, numRuns: 1000 });
});

it('goes no further than it must', () => {
  const next = (link) => (link < 2 ? link + 1 : expect.unreachable());
  expect(findLink(0, next, (link) => link === 2)).toBe(2);
  expect(listLinks(0, next, 3)).toEqual([0, 1, 2]);
});
