import { whileReplaced } from '../../../test/kit/replace';

const systemError = () =>
  Object.assign(new Error('no file'), { code: 'ENOENT', errno: -2, syscall: 'open' });

function chained({ wrapf, WError }) {
  class HTTPServerError extends WError {}
  return wrapf(
    'outer {code} {port}',
    HTTPServerError.wrap('on {port}', systemError(), { port: 80 }),
  );
}

const read = (error, err) => [err, err.info(), err.fullType(), err.cause(), error.fullStack(err)];

export const withPasswords = ({ wrapf }) =>
  ['inner', 'middle', 'outer'].reduce(
    (cause, password) => wrapf('as {password}', cause, { password }),
    systemError(),
  );

const withoutPassword = (before) =>
  function (this: unknown, ...args) {
    const { password, ...rest } = before.apply(this, args);
    return { ...rest, patches: (rest.patches ?? 0) + 1 };
  };

const bracketed = (before) =>
  function (this: unknown) {
    return `[${before.call(this)}]`;
  };

export const REDACTIONS = {
  toJSON: ({ WError }, run) => whileReplaced(WError.prototype, 'toJSON', withoutPassword, run),
  info: ({ WError }, run) => whileReplaced(WError.prototype, 'info', withoutPassword, run),
  fullInfo: ({ WError }, run) => whileReplaced(WError, 'fullInfo', withoutPassword, run),
  fullType: ({ WError }, run) => whileReplaced(WError.prototype, 'fullType', bracketed, run),
};

export const cases = {
  'the exports': (error) => error,
  errorf: (error) => error.errorf('{a} {b_c} {{a}} {missing} {toString}', { a: 0, b_c: null }),
  'errorf without info leaves the template': (error) => error.errorf('{a} {{a}}'),
  'errorf with a string for info': (error) => error.errorf('m', 'text'),
  'errorf with no template': (error) => error.errorf(5),
  'an SError subclass': ({ SError }) => {
    class NotFoundError extends SError {}
    const err = NotFoundError.create('no {what}', { what: 'user' });
    return [err, err.info(), NotFoundError.type, SError.type];
  },
  'an SError without info': ({ SError }) => new SError('m'),
  'an SError without a message': ({ SError }) => new SError(undefined, {}),
  'no new': ({ SError }) => {
    try {
      return SError('m', {});
    } catch (thrown) {
      return thrown instanceof TypeError;
    }
  },
  'a chain': (error) => read(error, chained(error)),
  skipCauseMessage: (error) => error.wrapf('m', systemError(), { skipCauseMessage: true }),
  'symbol keys in the info': (error) =>
    error.wrapf('m', systemError(), { [Symbol.for('s')]: 1 }).info(),
  'wrapf of no error': (error) => error.wrapf('m', 'text'),
  'a WError of no error': ({ WError }) => new WError('m', {}, {}),
  'overridden methods in the middle of a chain': (error) => {
    class Redacted extends error.WError {
      info() {
        return { ...super.info(), port: 'hidden' };
      }
      fullType() {
        return `[${super.fullType()}]`;
      }
    }
    return read(error, error.wrapf('{port}', Redacted.wrap('m', chained(error))));
  },
  ...Object.fromEntries(
    Object.entries(REDACTIONS).map(([title, redact]) => [
      `every link obeys a patch on ${title}`,
      (error) =>
        redact(error, () => {
          const err = withPasswords(error);
          return [err.message, err.info(), err.fullType(), err.toJSON()];
        }),
    ]),
  ),
  findCauseByName: (error) =>
    ['WrappedError', 'HTTPServerError', 'Error', 'No'].map((name) =>
      error.findCauseByName(chained(error), name),
    ),
  'findCauseByName of no error': (error) => error.findCauseByName({}, 'Error'),
  'findCauseByName with no name': (error) => error.findCauseByName(systemError(), ''),
  'findCauseByName with a number': (error) => error.findCauseByName(systemError(), 1),
  'fullStack where cause() gives nothing': (error) =>
    error.fullStack(Object.assign(new Error('m'), { cause() {} })),
  getInfo: (error) => [undefined, systemError(), chained(error)].map(error.getInfo),
  getTypeName: (error) => ['SError', 'WError', 'HTTPServer2Error', 'aB', ''].map(error.getTypeName),
  MultiError: (error) => {
    const err = new error.MultiError([chained(error), systemError()]);
    return [err, err.errors()];
  },
  'a MultiError of none': ({ MultiError }) => new MultiError([]),
  'a MultiError of no list': ({ MultiError }) => new MultiError('text'),
  'a MultiError of no error': ({ MultiError }) => new MultiError(['text']),
  errorFromList: ({ MultiError }) =>
    [[], [systemError()], [systemError(), systemError()]].map((list) =>
      MultiError.errorFromList(list),
    ),
  'errorFromList of no error': ({ MultiError }) => MultiError.errorFromList(['text']),
};
