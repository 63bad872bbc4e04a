import { beforeAll, describe, it } from 'vitest';
import { assertSameBehaviour, assertSameOnInputs, type Generator } from './compare';
import { importEsModule, load, loadAfresh } from './load';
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
    ['CommonJS', load, {}],
    ['an ES module', importEsModule, { strict: true }],
  ])(`${shim} as %s, against ${original}`, (_, loadShim, options) => {
    // Each build of the shim starts with no state, so the original must too.
    let theirs: unknown;
    beforeAll(() => {
      theirs = loadAfresh(original);
    });

    it.each(Object.entries(cases))('%s', async (_name, run) => {
      assertSameBehaviour(run, await loadShim(shim), theirs, options);
    });
    it.each(Object.entries(generators))('generated: %s', async (_name, generator) => {
      assertSameOnInputs(generator, await loadShim(shim), theirs, options);
    });
  });
}
