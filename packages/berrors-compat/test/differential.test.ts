import { expect, it } from 'vitest';
import { differential, load } from '../../../test/kit';
import { whileReplaced } from '../../../test/kit/replace';
import { cases } from './cases';
import { generators } from './generated';

differential({ original: 'berrors', shim: 'berrors-compat', cases, generators });

differential({
  original: 'berrors/helpers',
  shim: 'berrors-compat/helpers',
  cases: { 'the exports': (helpers) => helpers },
});

it.each([
  ['fullStack', () => 'stubbed'],
  [
    'getErrorCause',
    ({ message }) => message === 'm' && Object.assign(new RangeError('stubbed'), { stack: 's' }),
  ],
])('a stub on %s in berrors/helpers reaches the root and the other helpers', (name, stub) => {
  const [ours, theirs] = ['berrors-compat', 'berrors'].map((specifier) => {
    const berrors = load(specifier);
    const err = Object.assign(new berrors.BError('m', { cause: new Error('c') }), { stack: 's' });
    return whileReplaced(
      load(`${specifier}/helpers`),
      name,
      () => stub,
      () => [
        berrors[name] === stub,
        berrors.fullMessage(err),
        berrors.findCauseByReference(err, RangeError)?.message,
        err[Symbol.for('nodejs.util.inspect.custom')](),
      ],
    );
  });
  expect(ours).toEqual(theirs);
  expect(ours[0]).toBe(true);
});
