// Chains that Node, axios and the language make. Each says what a log must show, and has a SECRET that it must not.
import { load } from '../kit';

export const SECRET = '4111';

const VError = load('verror');

export class HidingError extends Error {
  constructor() {
    super('bad gateway');
    Object.assign(this, { status: 502, headers: { token: SECRET }, request: { token: SECRET } });
    this.request.self = this.request;
  }

  toJSON() {
    return { message: this.message, status: this.status, headers: { token: 'redacted' } };
  }
}

/** As the engine makes it. Node 20 has no such class. */
export function suppressedError(error, suppressed) {
  const hidden = (value) => ({ value, writable: true, configurable: true });
  return Object.defineProperties(new Error('An error was suppressed during disposal'), {
    name: hidden('SuppressedError'),
    error: hidden(error),
    suppressed: hidden(suppressed),
  });
}

export function masked(err) {
  err.message = err.message.replace(/\d/g, '*');
  return err;
}

const over = (cause) => new Error('outer', { cause });

export const HARD_ERRORS = {
  'a hiding toJSON': [() => new VError(new HidingError(), 'outer'), ['bad gateway']],
  'a toJSON that hides its info': [
    () => Object.assign(new HidingError(), { info: { token: SECRET } }),
    ['bad gateway'],
  ],
  'an edited message': [
    () => masked(new VError(new Error('declined'), `card ${SECRET}`)),
    ['card ****', 'declined'],
  ],
  'a list with no message': [
    () => over(new AggregateError([new Error('no ::1'), new Error('no v4')])),
    ['no ::1', 'no v4'],
  ],
  'a MultiError': [
    () => new VError.MultiError([new Error('first'), new Error('later')]),
    ['later'],
  ],
  'a SuppressedError': [
    () => over(suppressedError(new Error('no close'), new TypeError('no read'))),
    ['no close', 'no read'],
  ],
  'an error in data': [
    () => over({ id: 7, error: new RangeError('inside') }),
    ['RangeError', 'inside'],
  ],
  'a borrowed stack': [
    () => over(Object.assign(new Error('its own'), { stack: new Error().stack })),
    ['its own'],
  ],
  'a string cause': [() => over('just text'), ['just text']],
  'a BigInt, a function and a loop': [
    () => {
      const info = { big: 1n, run() {} };
      return new VError({ info: Object.assign(info, { loop: info }) }, 'odd data');
    },
    ['odd data'],
  ],
};
