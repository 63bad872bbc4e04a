function configured(Cannot, settings, run) {
  Cannot.config(settings);
  try {
    return run();
  } finally {
    Cannot.config({ prefix: 'cannot', subject: 'I' });
  }
}

export const cases = {
  'the exports': (Cannot) => Cannot,
  'with and without new': (Cannot) => [
    new Cannot('load', 'The User!'),
    Cannot('load', 'it', 'why'),
  ],
  'as many frames as the limit allows': (Cannot) => {
    Error.stackTraceLimit = 3;
    return [new Cannot('a', 'b'), Cannot('a', 'b'), new Cannot('a', 'b', 'c', true)].map(
      (err) => err._stack.split('\n').length,
    );
  },
  'no verb': (Cannot) => Cannot('', 'it'),
  'reasons of each kind': (Cannot) =>
    ['It broke', new Error('boom'), { code: 'E_CODE' }, Cannot('find', 'it')].map((reason) =>
      Cannot('load', 'it').because(reason),
    ),
  'info and data along a chain': (Cannot) =>
    Cannot('a', 'b', Cannot('c', 'd', Cannot('e', 'f').addInfo('inner')))
      .addInfo('outer')
      .addData({ id: 1 })
      .addData(0),
  'a subject': (Cannot) => Object.assign(Cannot('load', 'it'), { subject: 'The cache' }),
  'a written _stack': (Cannot) => Object.assign(Cannot('load', 'it'), { _stack: 'frames' }),
  'a frozen error': (Cannot) => {
    const err = Cannot('load', 'it');
    return [err.message, Object.freeze(err).stack];
  },
  config: (Cannot) =>
    [{ prefix: 'No Way', subject: 'We' }, { prefix: '' }].map((settings) =>
      configured(Cannot, settings, () => {
        const err = Cannot('load', 'it');
        return [err.code, err.message];
      }),
    ),
  codify: (Cannot) => ['A b!', '', undefined, '--', ' '.repeat(250) + 'x'].map(Cannot.codify),
  'a subclass with its own message, as a reason': (Cannot) => {
    class Sub extends Cannot {
      get message() {
        return `[${super.message}]`;
      }
    }
    return Cannot('a', 'b', new Sub('c', 'd'));
  },
  'a subclass that reads and writes fields inside because': (Cannot) => {
    const seen = [];
    class Sub extends Cannot {
      because(reason) {
        seen.push(this.stack, this._stack);
        Object.assign(this, { _stack: 'early', _verb: 'mend' });
        return super.because(reason);
      }
    }
    return [new Sub('', 'b', 'c'), seen];
  },
  use: (Cannot) => {
    const calls = [];
    const extension = (...args) => calls.push(args);
    return [Cannot.use(extension), Cannot.use(extension), calls];
  },
  'extend with a getter, and curtail': (Cannot) => {
    Cannot.extend(
      'loud',
      function (this: Error) {
        return this.message.toUpperCase();
      },
      { type: 'get' },
    );
    return [
      Cannot('a', 'b').loud,
      Cannot.curtail('loud'),
      Cannot.curtail('loud'),
      Cannot('a', 'b').loud,
    ];
  },
  'extend one error': (Cannot) => {
    const err = Cannot('a', 'b');
    return [err.extend('extra', 1), err.extend('ignored', 1, {}), err];
  },
  'extend with a name in use': (Cannot) => Cannot.extend('because', 1),
  'extend with a getter that is no function': (Cannot) => Cannot.extend('x', 1, { type: 'get' }),
  hooks: (Cannot) => {
    const calls = [];
    function hook(this: unknown, err) {
      calls.push(this, err.message);
    }
    Cannot.hook('create', hook);
    try {
      Cannot('a', 'b', 'c');
      Cannot.hook('create', hook);
    } catch (thrown) {
      calls.push(thrown);
    }
    Cannot.unhook('create', hook);
    return [Cannot('d', 'e'), calls];
  },
  'an unknown hook': (Cannot) => Cannot.hook('destroy', () => {}),
  'an unknown hook to remove': (Cannot) => Cannot.unhook('destroy', () => {}),
};
