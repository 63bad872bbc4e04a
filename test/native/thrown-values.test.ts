// Anything can be thrown, so anything can be a cause. Every method of /native must then still answer.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { load, SEED } from '../kit';
import { fields, make, makeFields, values } from '../kit/values';
import { WRAPPERS } from './samples';

const core = load('@causeway/core');

const thrownValues = fc.oneof(
  values.map(make),
  fields(
    'name',
    'message',
    'stack',
    'code',
    'cause',
    'info',
    'type',
    'errors',
    'errno',
    'toJSON',
  ).map(makeFields),
);

const HELPERS = {
  verror: (V, err, thrown) => [
    V.info(err),
    V.fullStack(err),
    V.cause(err),
    V.hasCause(err),
    V.hasCauseWithName(err, 'Absent'),
    V.errorForEach(err, () => {}),
    V.errorFromList([thrown, err]).message,
    new V('%r', err).message,
    [err.info, err.shortMessage],
  ],
  rerror: (_, err) => [err.why, err.stacks, err.chain.length, err.hasCause('Absent')],
  errr: (Errr, err, thrown) => [
    err.getAllDebugParams(),
    Errr.fromError(thrown).appendTo(err).get().message,
  ],
  error: (error, err) => [
    error.fullStack(err),
    error.findCauseByName(err, 'Absent'),
    Object.keys(error.getInfo(err)),
    err.fullType?.(),
    Object.keys(err.toJSON()),
    error.wrapf('outer', err).fullType(),
  ],
  cannot: (_, err) => [typeof err.reason, err.code, err.addInfo('more').message],
};

// zerr takes only an Error for its parent, and berrors' /native is its default entry.
const KINDS = Object.entries(WRAPPERS).filter(([, [name]]) => name in HELPERS);

describe.each(KINDS)('%s from /native', (_, [name, wrap]) => {
  const library = load(`${name}-compat/native`);

  it('keeps any thrown value, and prints it as text', () => {
    const holds = fc.property(thrownValues, (thrown) => {
      const err = wrap(library, thrown);
      // errr's `appendTo` ignores every falsy value.
      const cause = name === 'errr' ? thrown || undefined : (thrown ?? undefined);
      expect(Object.is(err.cause, cause)).toBe(true);
      const answers = [
        err.message,
        err.stack,
        String(err),
        ...HELPERS[name](library, err, thrown),
        core.fullMessage(err),
        core.fullStack(err),
        core.toNative(err).message,
      ];
      expect(answers.filter((answer) => typeof answer === 'string').join()).not.toContain(
        '[object Object]',
      );
      expect(inspect(err)).toBeTypeOf('string');
    });
    fc.assert(holds, { seed: SEED, numRuns: 600, includeErrorInReport: true });
  });
});
