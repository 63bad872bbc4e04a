import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { load } from '../../../test/kit';

const berrors = load('berrors-compat');
const short = load('berrors-compat/short-codes');

it("has the codes that berrors' README lists", () => {
  const readme = readFileSync(load.resolve('berrors').replace(/dist.*/, 'README.md'), 'utf8');
  const rows = [...readme.matchAll(/^\| `(\w+)` +\| (\d+) +\| (\w+)/gm)];
  expect(rows).toHaveLength(40);
  for (const [, name, status, code] of rows) {
    expect(new short.BErrors[name]().errorCode).toBe(code);
    expect(short.BErrors[status]).toBe(short.BErrors[name]);
  }
});

it('is otherwise the same API, and leaves the long codes alone', () => {
  expect({ ...short, BErrors: undefined }).toEqual({ ...berrors, BErrors: undefined });
  expect(Object.keys(short.BErrors)).toEqual(Object.keys(berrors.BErrors));
  expect(new short.BErrors.NotFound()).toBeInstanceOf(berrors.BError);
  expect(new berrors.BErrors.NotFound().errorCode).toBe('not_found_error');
});
