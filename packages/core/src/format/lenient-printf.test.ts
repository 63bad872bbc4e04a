import { expect, it } from 'vitest';
import { lenientPrintf } from './lenient-printf';

it.each([
  ['abc%20def', [], 'abc%20def'],
  ['disk 100% full', [], 'disk 100% full'],
  ['a%2Fb', [], 'a%2Fb'],
  ['100%% sure', [], '100% sure'],
  ['50%! of %s', ['x', 'y'], '50%! of x'],
  ['5%, 10%% ok', [], '5%, 10% ok'],
  ['50%-60% of %s', ['x'], '50%-60% of x'],
  ['100% %s', ['done'], '100% done'],
  ['100% full on %s', ['sda', 'extra'], '100% full on sda'],
  ['GET /a%20def failed: %s', ['404'], 'GET /a%20def failed: 404'],
  ['%20d|%s', [1, 'x'], `${' '.repeat(19)}1|x`],
  ['%.2f of %s', [1.5, 'x'], '%.2f of x'],
  ['%s and %s', ['a'], 'a and %s'],
  ['%s then %s', [Object.create(null), 'b'], '%s then b'],
  ['%r', ['no error'], '%r'],
  ['%9999999999s', ['x'], '%9999999999s'],
])('%j with %j', (format, args, expected) => {
  expect(lenientPrintf(format, args)).toBe(expected);
});
