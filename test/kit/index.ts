import { describe, it } from 'vitest';
import { assertSameBehaviour, assertSameOnInputs, type Generator } from './compare';
import { importDefault, load } from './load';
import type { Cases } from './run-case';

export { SEED } from './compare';
export { load } from './load';

export interface Suite {
  original: string;
  shim: string;
  cases: Cases;
  generators?: Record<string, Generator>;
}

/** Runs every case on the installed original and on the built shim, as CommonJS and as ESM. */
export function differential({ original, shim, cases, generators = {} }: Suite): void {
  describe.each([
    ['require', load],
    ['import', importDefault],
  ])(`${shim} by %s, against ${original}`, (_, loadShim) => {
    it.each(Object.entries(cases))('%s', async (_name, run) => {
      assertSameBehaviour(run, await loadShim(shim), load(original));
    });
    it.each(Object.entries(generators))('generated: %s', async (_name, generator) => {
      assertSameOnInputs(generator, await loadShim(shim), load(original));
    });
  });
}
