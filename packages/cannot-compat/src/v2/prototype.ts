import { keepName } from '@causeway/core/internal';
import { codify } from './codify';
import { sentenceOf } from './message';
import type { State } from './state';

let settings = { prefix: 'cannot' as unknown, subject: 'I' };

export function configure(changes: object): void {
  settings = { ...settings, ...changes };
}

/** The functions have the names that cannot gives them, in its order. */
export function createPrototype(): State {
  const prototype: State = Object.create(Error.prototype);

  function addGetter(
    key: string,
    get: (this: State) => unknown,
    set?: (value: string) => void,
  ): void {
    Object.defineProperty(prototype, key, { get, set, enumerable: true, configurable: true });
  }

  function message(this: State): string {
    return this._generateMessage();
  }

  function _generateMessage(this: State): string {
    return sentenceOf(this, {
      isOurs: (reason): reason is State =>
        Object.prototype.isPrototypeOf.call(prototype, reason as object),
      hasOurMessage: (reason) =>
        reason._generateMessage === _generateMessage &&
        reason.__lookupGetter__('message') === message,
    });
  }

  prototype.name = 'Error';
  prototype.handled = false;
  addGetter('isError', () => true);
  addGetter('message', message);
  addGetter(
    'stack',
    keepName(function (this: State) {
      return `${this.message}\n${this._stack}`;
    }, 'message'),
  );
  prototype._generateMessage = _generateMessage;
  addGetter('verb', function verb() {
    return codify(this._verb);
  });
  addGetter('code', function code() {
    const { prefix } = settings;
    const parts = [this._verb, this._object];
    if (typeof prefix === 'string' && prefix) parts.unshift(prefix);
    return (this._code ||= parts.map(codify).join('_'));
  });
  addGetter('object', function objectGetter() {
    return codify(this._object);
  });
  addGetter('reason', function reasonGetter() {
    const reason = this._reason;
    if (reason && reason.code) return reason.code;
    return codify(reason instanceof Error ? reason.toString() : (reason as string));
  });
  addGetter(
    'subject',
    function subjectGetter() {
      return (this._subject ||= settings.subject);
    },
    function subjectSetter(this: State, subject) {
      this._subject = subject;
    },
  );
  prototype.because = function because(reason) {
    this._reason = reason as State;
    return this;
  };
  prototype.addInfo = function info(note) {
    this._infoStr = note;
    return this;
  };
  prototype.addData = function addData(data) {
    if (data) this._data = data;
    return this;
  };
  addGetter('data', function dataGetter() {
    return this._data || null;
  });
  prototype.toString = function toString() {
    return [this.name, this.message].join(': ');
  };
  return prototype;
}
