import { trySet } from '@causeway/core/internal';
import { locate } from './location';
import { generateMessage, toMessage } from './message';
import type { Library, State } from './state';
import { markHandled, markUnhandled } from './unhandled';

/** The functions are assigned one by one, in cannot's order, to stay nameless as its are. */
export function fillPrototype(Cannot: Library): void {
  const { prototype } = Cannot;
  let sharedFrames: string[];

  function addGetter(
    key: string,
    get: (this: State) => unknown,
    set?: (this: State, value: never) => void,
  ): void {
    Object.defineProperty(prototype, key, { get, set, enumerable: true, configurable: true });
  }

  /** A getter that counts as handling the error. */
  function handling(read: (error: State) => unknown): (this: State) => unknown {
    return function () {
      if (Cannot.automaticHandle) this._handle();
      return read(this);
    };
  }

  Object.setPrototypeOf(prototype, Error.prototype);
  trySet(prototype, 'name', 'Exception');
  prototype.handled = false;
  Object.defineProperty(prototype, '_stack', {
    get: function () {
      return sharedFrames;
    },
    set: function (frames: string[]) {
      sharedFrames = frames;
    },
    configurable: true,
  });
  prototype._getStack = function () {
    return locate(Cannot, this);
  };
  addGetter(
    'message',
    handling((error) => error._generateMessage(Cannot.stackActive && Cannot.stackDefault)),
  );
  addGetter(
    'stackMessage',
    handling((error) => error._generateMessage(Cannot.stackActive)),
  );
  prototype._generateMessage = function (withStack) {
    return generateMessage(Cannot, this, withStack);
  };
  addGetter(
    'action',
    handling((error) => Cannot.codify(error._action)),
  );
  addGetter(
    'code',
    handling((error) => cached(error, '_code', () => codeOf(Cannot, error))),
  );
  addGetter(
    'subject',
    handling((error) => Cannot.codify(error._subject)),
  );
  addGetter(
    'reason',
    handling((error) => reasonOf(Cannot, error)),
    function (reason: State) {
      if (!reason) return;
      if (this._reason) throw Cannot('overwrite', 'Reason');
      if (reason instanceof Cannot) reason._handle();
      trySet(this, '_reason', reason);
    },
  );
  addGetter(
    'object',
    function () {
      return cached(this, '_object', () => this._info?.at || Cannot.object);
    },
    function (object: string) {
      trySet(this, '_object', object);
    },
  );
  prototype.because = function (reason) {
    trySet(this, 'reason', reason);
    return this;
  };
  prototype.info = function (note) {
    trySet(this, '_infoStr', note);
    return this;
  };
  prototype.addData = function (data) {
    if (data) trySet(this, '_data', data);
    return this;
  };
  addGetter('data', function () {
    return this._data || null;
  });
  prototype.unhandle = function () {
    this._unhandle();
  };
  // Unforced, it does nothing for a handled error, and lists an unhandled one twice.
  prototype._unhandle = function (force) {
    if (force || !this.handled) markUnhandled(Cannot, this);
  };
  prototype._throw = function () {
    throw this;
  };
  prototype.handle = function () {
    this._handle();
  };
  prototype._handle = function () {
    if (!this.handled) markHandled(Cannot, this);
  };
  trySet(prototype, 'toString', toMessage);
}

function cached(error: State, key: '_code' | '_object', compute: () => string): unknown {
  if (!error[key]) trySet(error, key, compute());
  return error[key];
}

function codeOf({ prefix, codify }: Library, error: State): string {
  const code = codify(error._action) + '_' + codify(error._subject);
  return prefix ? prefix + '_' + code : code;
}

// Like cannot's, it throws for an error that has no reason.
function reasonOf({ codify }: Library, { _reason: reason }: State): unknown {
  return typeof reason === 'string' ? codify(reason) : (reason as State).code || reason;
}
