import { crashes } from '../../../test/kit/crash';

const chained = (RError) =>
  new RError({
    name: 'OUTER',
    cause: new RError({ name: 'MIDDLE', message: 'middle', cause: new TypeError('root') }),
  });

export const cases = {
  'the exports': (RError) => RError,
  'a name alone': (RError) => new RError('NAME'),
  'options without a cause': (RError) => new RError({ name: 'NAME', message: 'text' }),
  'a chain': chained,
  hasCause: (RError) => ['OUTER', 'TypeError', 'NO'].map((name) => chained(RError).hasCause(name)),
  'it is no Error': (RError) => new RError('NAME') instanceof Error,
  'no options': (RError) => new RError(),
  'null options': crashes((RError) => new RError(null)),
  'no name': (RError) => new RError({}),
  'a message that is no string': (RError) => new RError({ name: 'NAME', message: 1 }),
  'a cause that is no error': (RError) => new RError({ name: 'NAME', cause: null }),
  'no new': crashes((RError) => RError('NAME')),
  'a class subclass': (RError) => new (class Sub extends RError {})('NAME'),
  'an old-style subclass': (RError) => {
    function Sub(this: object) {
      RError.call(this, { name: 'SUB', cause: new Error('root') });
    }
    Sub.prototype = Object.create(RError.prototype);
    return new Sub();
  },
  'an edited chain': (RError) => {
    const err = chained(RError);
    err.chain.reverse();
    return err;
  },
};
