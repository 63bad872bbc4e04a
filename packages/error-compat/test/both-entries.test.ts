// While a project migrates a file at a time, one chain can have errors of both entries.
import { expect, it } from 'vitest';
import { load } from '../../../test/kit';

const ENTRIES = { default: load('error-compat'), native: load('error-compat/native') };
const NAMES = Object.keys(ENTRIES);
const root = Object.assign(new TypeError('root'), { code: 'EIO' });

function answers(reader, outer, inner) {
  const err = outer.wrapf('save {id}', inner.wrapf('write', root, { a: 1 }), { id: 7 });
  return [
    [err.message, err.info(), err.fullType(), reader.getInfo(err)],
    [err instanceof reader.WError, reader.findCauseByName(err, 'TypeError')],
    reader.fullStack(err).match(/^(?! {4}at ).*/gm),
  ];
}

it.each(NAMES.flatMap((a) => NAMES.flatMap((b) => NAMES.map((c) => [a, b, c]))))(
  'the helpers of the %s entry read a %s error over a %s one as the original would',
  (...names) => {
    const original = load('error');
    expect(answers(...names.map((name) => ENTRIES[name]))).toEqual(
      answers(original, original, original),
    );
  },
);

it("the default entry's helpers still stop at a built-in error's cause", () => {
  const err = new Error('m', { cause: root });
  expect(ENTRIES.default.findCauseByName(err, 'TypeError')).toBeNull();
});
