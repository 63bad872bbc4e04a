function loop() {
  const first = new Error('first');
  first.cause = new Error('second', { cause: first });
  return new Error('outer', { cause: first });
}

export const callable = (cause) =>
  Object.assign(new Error(`callable: ${cause?.message}`), { cause: () => cause });

export const readAll = (berrors, err) => [
  berrors.fullStack(err),
  berrors.fullMessage(err),
  berrors.getErrorCause(err),
  [TypeError, Error, Object, undefined].map((type) => berrors.findCauseByReference(err, type)),
];

export const cases = {
  'the exports': (berrors) => berrors,
  'each form of the constructor': ({ BError }) => [
    new BError(),
    new BError('m'),
    new BError({ message: 'm', statusCode: 0, errorCode: 'c', data: { a: 1 }, cause: 'text' }),
    new BError('ignored', { message: 'wins', data: {}, cause: null }),
  ],
  'each HTTP class': ({ BErrors }) => Object.values(BErrors).map((Class) => new Class()),
  setters: ({ BError }) =>
    new BError('m').setErrorCode('c').setMessage('n').setStatusCode(1).setData([]),
  subclass: ({ BError }) => [
    new (BError.subclass('FirstError', 400, 'default', 'first'))(),
    new (BError.subclass('SecondError', 'default', 'second').subclass('ThirdError'))('m'),
  ],
  'a class subclass': ({ BErrors }) => new (class Sub extends BErrors[404] {})('m'),
  ...Object.fromEntries(
    [5, 'TypeError', 'Error', 'Oops', 'lowerError', 'Bad_Error'].map((name) => [
      `the name ${name}`,
      ({ BError }) => BError.subclass(name),
    ]),
  ),
  'the inspect hook': ({ BError }) =>
    new BError('m', { cause: new Error('c') })[Symbol.for('nodejs.util.inspect.custom')](),
  errorCustomClass: ({ errorCustomClass }) => new (errorCustomClass('OwnError'))('m', { cause: 0 }),
  ensureCorrectClass: ({ ensureCorrectClass }) => {
    const err = Object.assign(new Error('m'), { constructor: Object });
    return [ensureCorrectClass(err, TypeError), err];
  },
  'ensureCorrectClass outside a constructor': ({ ensureCorrectClass }) =>
    ensureCorrectClass(new Error()),
  'ensureCorrectClass with no class': ({ ensureCorrectClass }) =>
    ensureCorrectClass(new Error(), () => {}),
  ponyfillCause: ({ ponyfillCause }) =>
    [undefined, 'text', {}, { cause: null }, { cause: 1 }, Object.create({ cause: 2 })].map(
      (options) => {
        const err = Object.assign(new Error('m'), { cause: 1 });
        return [ponyfillCause(err, options), err];
      },
    ),
  'ponyfillCause of no error': ({ ponyfillCause }) => ponyfillCause({}, { cause: 1 }),
  validateError: ({ validateError }) => validateError('text'),
  setNonEnumProp: ({ setNonEnumProp }) => {
    const target = {};
    return [setNonEnumProp(target, 'a', 1), target];
  },
  'helpers on a mixed chain': (berrors) =>
    readAll(berrors, new berrors.BError('m', { cause: callable(new TypeError('root')) })),
  'helpers on a loop': (berrors) => readAll(berrors, loop()),
  'helpers on no error': (berrors) => readAll(berrors, { cause: new Error('c') }),
};
