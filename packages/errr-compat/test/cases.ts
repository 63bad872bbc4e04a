import { crashes } from '../../../test/kit/crash';

const earlier = (Errr) =>
  Errr.newError('earlier').set('code', 'OLD').set('kept', 1).debug({ a: 1 }).get();

export const cases = {
  'the exports': (Errr) => Errr,
  'the builders': (Errr) => [Errr.newError('m'), Errr.fromError(new Error('m'))],
  'no message': (Errr) => Errr.newError().get(),
  'a template': (Errr) =>
    [['a', 2], 'a', []].map((params) => Errr.newError('%s %d%%', params).get()),
  '%s of a Map and a RegExp': (Errr) => Errr.newError('%s %s', [new Map([['a', 1]]), /x/]).get(),
  throw: (Errr) => Errr.newError('m').set('status', 500).throw(),
  debug: (Errr) =>
    Errr.newError('m')
      .debug({ a: undefined, b: [1] })
      .debug({ c: 1 }, false)
      .get(),
  'undefined for debug and appendTo': (Errr) =>
    Errr.newError('m').debug(undefined).appendTo(undefined).get(),
  'the first truthy set wins, even against force': (Errr) =>
    Errr.newError('m').set('a', 0).set('a', 1).set('a', 2, true).setAll({ a: 3, b: 4 }).get(),
  'an appended value wins, unless forced': (Errr) =>
    Errr.newError('m').set('code', 'NEW', true).set('kept', 2).appendTo(earlier(Errr)).get(),
  'appendTo, repeated': (Errr) => {
    const err = Errr.newError('m')
      .debug({ b: 2 })
      .appendTo(earlier(Errr))
      .appendTo(new Error('x'))
      .get();
    return [err, err.getAllDebugParams(), err.stack.split('FROM').length];
  },
  'appendTo a string': (Errr) => Errr.newError('m').appendTo('text').get(),
  'fromError builds on the error itself': (Errr) => {
    const err = earlier(Errr);
    return [err, Errr.fromError(err).debug({ b: 2 }).set('more', true).get()];
  },
  'fromError of nothing': crashes((Errr) => Errr.fromError().get()),
  'a set name does not reach the stack': (Errr) => Errr.newError('m').set('name', 'Renamed').get(),
  "the error's own methods, detached": (Errr) => {
    const err = earlier(Errr);
    const { set, get } = err;
    set('code', 'IGNORED');
    set('kept', 5, true);
    set('fresh', 0);
    return [err, get('code'), get('absent')];
  },
};
