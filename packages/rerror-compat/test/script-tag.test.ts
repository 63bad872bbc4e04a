import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { expect, it } from 'vitest';
import { load } from '../../../test/kit';

function runAsScript(specifier) {
  const page = createContext();
  runInContext(readFileSync(load.resolve(specifier), 'utf8'), page);
  const why = runInContext(`new RError({ name: 'A', cause: new TypeError('b') }).why`, page);
  return { globals: Object.keys(page), why };
}

it('defines RError, and no other global, as the original does', () => {
  const ours = runAsScript('rerror-compat/dist/index.iife.js');
  expect(ours).toEqual(runAsScript('rerror/dist/index.iife.js'));
  expect(ours.why).toBe('A <- TypeError: b');
});
