/** For each kind of error, its library and how it wraps a cause. */
export const WRAPPERS = {
  'verror VError': ['verror', (VError, cause) => new VError({ cause }, 'read %s', 'f')],
  'verror WError': ['verror', ({ WError }, cause) => new WError({ cause }, 'read %s', 'f')],
  'verror SError': ['verror', ({ SError }, cause) => SError({ cause }, 'read %s', 'f')],
  'verror MultiError': [
    'verror',
    ({ MultiError }, cause) => new MultiError([cause, new Error('second')]),
  ],
  rerror: ['rerror', (RError, cause) => new RError({ name: 'READ', message: 'read f', cause })],
  zerr: ['zerr', (zerr, cause) => zerr('Read', 'read %')(cause, 'f')],
  errr: ['errr', (Errr, cause) => Errr.newError('read %s', ['f']).appendTo(cause).get()],
  'error WError': ['error', ({ wrapf }, cause) => wrapf('read {file}', cause, { file: 'f' })],
  'error MultiError': [
    'error',
    ({ MultiError }, cause) => new MultiError([cause, new Error('second')]),
  ],
  cannot: ['cannot', (Cannot, cause) => Cannot('read', 'f').because(cause).addInfo('twice')],
  berrors: ['berrors', ({ BError }, cause) => new BError('read f', { cause })],
};
