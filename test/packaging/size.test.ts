import { expect, it } from 'vitest';
import { browserBundle, gzippedSize } from '../../bench/bundle-size';
import { LIBRARIES } from '../kit/project';

const SMALLEST_BUDGET = 1.5;
const LARGER_BUDGETS = { verror: 4, berrors: 3.5, error: 3.5, errr: 3, cannot: 3 };

it.each(LIBRARIES.map((name) => [name, LARGER_BUDGETS[name] ?? SMALLEST_BUDGET]))(
  '%s-compat stays within %d KB',
  (name, kilobytes) => {
    const bundle = browserBundle(`import shim from '${name}-compat'; globalThis.shim = shim;`);
    expect(gzippedSize(bundle)).toBeLessThanOrEqual(kilobytes * 1024);
  },
);

it('importing one function of core drops the others', () => {
  const markers = {
    causeOf: 'jse_cause',
    fullStack: 'caused by: ',
    infoOf: 'jse_info',
    toNative: 'URIError',
    fullMessage: 'WError',
  };
  const kept = (name) => {
    const bundle = browserBundle(
      `import { ${name} } from '@causeway/core'; globalThis.used = ${name};`,
    );
    return Object.keys(markers).filter((key) => bundle.includes(markers[key]));
  };
  expect(kept('causeOf')).toEqual(['causeOf']);
  expect(kept('findCause')).toEqual(['causeOf']);
  for (const name of ['fullStack', 'infoOf', 'fullMessage'])
    expect(kept(name)).toEqual(['causeOf', name]);
  expect(kept('toNative')).toEqual(['causeOf', 'infoOf', 'toNative', 'fullMessage']);
});
