import { fileURLToPath } from 'node:url';
import { inherits, inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { it } from 'vitest';
import { differential } from '../../../test/kit';
import { assertSameInOwnProcesses } from '../../../test/kit/isolated';
import { cases } from './cases';
import { generators } from './generated';

const nodeCases = {
  'an error of another realm': (VError) => {
    const foreign = runInNewContext('new TypeError("foreign")');
    const err = new VError(foreign, 'm');
    return [err.message, VError.cause(err) === foreign, VError.hasCauseWithName(err, 'TypeError')];
  },
  '%r refuses an error of another realm': (VError) =>
    new VError('%r', runInNewContext('Object.assign(new Error(), { stack: "s" })')),
  'util.inherits': (VError) => {
    function Sub(this: object) {
      VError.call(this, 'm');
    }
    inherits(Sub, VError);
    return new Sub();
  },
  'console.log': (VError) => inspect(new VError.WError({ info: { a: 1 } }, 'm')),
  'vtry: the text and code for a cause that is no error': (VError) => new VError({ cause: 1 }, 'm'),
};

differential({
  original: 'verror',
  shim: 'verror-compat',
  cases: { ...cases, ...nodeCases },
  generators,
});

it('drops the same checks under NODE_NDEBUG', () => {
  const casesFile = fileURLToPath(new URL('cases.ts', import.meta.url));
  assertSameInOwnProcesses(casesFile, 'verror-compat', 'verror', { env: { NODE_NDEBUG: '1' } });
});
