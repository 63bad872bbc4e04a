import { crashes } from '../../../test/kit/crash';

function failBelow(Class) {
  return new Class('below');
}

export const cases = {
  'the exports': (zerr) => zerr,
  'a class': (zerr) => zerr('Bad', 'text'),
  'the suffix': (zerr) => ['Bad', 'BadError', 'Error', ''].map((name) => new (zerr(name))().name),
  'no name': crashes((zerr) => zerr()),
  'a template': (zerr) => new (zerr('Bad', '% and % and %'))('a', 'b'),
  'falsy arguments print as nothing': (zerr) => new (zerr('Bad', '[%|%|%]'))(0, false, null),
  'no template': (zerr) => [new (zerr('Bad'))('text'), new (zerr('Bad'))(5), new (zerr('Bad'))()],
  'no new': (zerr) => zerr('Bad', 'got %')('a'),
  'a parent': (zerr) => zerr('Bad', 'got %')(new TypeError('root'), 'a'),
  'a parent with no message': (zerr) => new (zerr('Bad'))(new Error()),
  'a parent with no stack': crashes((zerr) => new (zerr('Bad'))(Object.create(Error.prototype))),
  'frames shared with the parent are dropped': (zerr) => {
    const wrap = () => new (zerr('Outer', 'outer'))(failBelow(zerr('Inner', '%')));
    return wrap();
  },
  'a class subclass': (zerr) => new (class Sub extends zerr('Bad', '%') {})('a'),
  'an old-style subclass': (zerr) => {
    const Base = zerr('Bad', '%');
    const self = Object.create(Base.prototype);
    return [Base.call(self, 'a'), self];
  },
};
