import { crashes } from '../../../test/kit/crash';

const systemError = () =>
  Object.assign(new Error('no file'), { code: 'ENOENT', errno: -2, syscall: 'open' });
const definition = () => ({
  type: 'server.not-found_',
  message: '{title} {a_b} {{x}}',
  title: 'T',
});
const surface = { 'the exports': (library) => library };

const definitionCases = {
  ...surface,
  'a factory': (define) => define(definition()),
  'a named factory': (define) => define({ ...definition(), name: 'Named' }),
  'no definition': (define) => define(),
  'no type': (define) => define({ message: 'm' }),
  'no message': (define) => define({ type: 't' }),
  'a reserved fullType': (define) => define({ ...definition(), fullType: 'x' }),
};

export const typed = {
  ...definitionCases,
  'an error': (TypedError) => TypedError(definition())({ title: 'given', extra: 1 }),
  'with new': (TypedError) => new (TypedError(definition()))(),
  'a message per call': (TypedError) => TypedError(definition())({ message: 'other {title}' }),
  'tchannel: name and length as fields': (TypedError) => {
    const create = TypedError({ type: 't', message: '{name} {length}', name: null, length: null });
    return [create, create({ name: 'n', length: 3 })];
  },
};

export const wrapped = {
  ...definitionCases,
  'a reserved cause': (WrappedError) => WrappedError({ ...definition(), cause: 1 }),
  'a reserved origMessage': (WrappedError) => WrappedError({ ...definition(), origMessage: 1 }),
  'a system error, twice': (WrappedError) => {
    const wrap = WrappedError({ type: 't', message: 'm: {causeMessage} {origMessage}' });
    return wrap(wrap(systemError()), { code: 'OWN' });
  },
  'placeholders in the message of the cause': (WrappedError) =>
    WrappedError({ type: 't', message: '{causeMessage}' })(
      new Error('{causeMessage}{origMessage}'),
    ),
  'a message that is a list or bytes': (WrappedError) =>
    [['text'], new Uint8Array([1])].map((message) => {
      const cause = Object.defineProperty(new Error(), 'message', { value: message });
      return WrappedError({ type: 't', message: '{causeMessage}' })(cause).message;
    }),
  'no cause': (WrappedError) => WrappedError(definition())(),
  'a cause that is no error': (WrappedError) => WrappedError(definition())('text'),
};

export const io = { ...surface, 'an error': (IOError) => IOError(systemError(), 'read') };
export const option = {
  ...surface,
  'an error': (OptionError) => [OptionError('m', { a: 1 }), OptionError('m')],
};
export const validation = {
  ...surface,
  'an error': (ValidationError) => ValidationError([{ message: 'first' }, { message: 'second' }]),
  'an empty list': crashes((ValidationError) => ValidationError([])),
};
