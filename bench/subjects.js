import { createRequire } from 'node:module';
import { LOCAL_MODULE } from './local-module.js';

const require = createRequire(import.meta.url);

/** @typedef {any} Library One of the untyped originals, or something with its API. */

export const COLUMNS = ['original', 'shim', '/native', 'local', 'nerror', 'openagenda'];

/**
 * The implementations of a library, by column.
 * @param {string} name
 * @returns {Record<string, Library>}
 */
export function implementationsOf(name) {
  return {
    original: require(name === 'cannot' ? 'cannot/index.js' : name),
    shim: require(`${name}-compat`),
    '/native': require(`${name}-compat/native`),
    ...(name === 'verror' && {
      local: require(LOCAL_MODULE),
      nerror: require('@netflix/nerror'),
      openagenda: require('@openagenda/verror'),
    }),
  };
}

const cause = new Error('connection refused');
const longMessage = 'x'.repeat(300);

export const floor = () => new Error('read file failed', { cause });

/** @type {[title: string, library: string, prepare: (library: Library) => () => Error][]} */
export const CONSTRUCTIONS = [
  [
    'VError, a cause and two arguments',
    'verror',
    ({ VError }) =>
      () =>
        new VError(cause, 'read %s, try %d', 'file', 3),
  ],
  [
    'WError',
    'verror',
    ({ WError }) =>
      () =>
        new WError(cause, 'read %s, try %d', 'file', 3),
  ],
  [
    'VError, 300 characters',
    'verror',
    ({ VError }) =>
      () =>
        new VError(longMessage),
  ],
  ['rerror', 'rerror', (RError) => () => new RError({ name: 'READ', message: 'read file', cause })],
  [
    'zerr without `new`',
    'zerr',
    (zerr) => {
      const ReadError = zerr('Read', 'read %');
      return () => ReadError('file');
    },
  ],
  [
    'zerr with a parent',
    'zerr',
    (zerr) => {
      const ReadError = zerr('Read', 'read %');
      return () => new ReadError(cause, 'file');
    },
  ],
  [
    'errr with `appendTo`',
    'errr',
    (Errr) => () => Errr.newError('read file').appendTo(cause).get(),
  ],
  [
    'error, `wrapf`',
    'error',
    ({ wrapf }) =>
      () =>
        wrapf('read {path}', cause, { path: 'file' }),
  ],
  ['cannot', 'cannot', (Cannot) => () => Cannot('read', 'the file').because(cause)],
  [
    'berrors',
    'berrors',
    ({ BErrors }) =>
      () =>
        new BErrors.NotFound('read file', { cause }),
  ],
];

/** @type {Map<string, (library: Library, cause: Error) => Error>} */
export const WRAP = new Map([
  ['verror', ({ WError }, cause) => new WError({ cause, info: { depth: 1 } }, 'link')],
  ['rerror', (RError, cause) => new RError({ name: 'LINK', cause })],
  ['error', ({ WError }, cause) => new WError('link', cause, { depth: 1 })],
  ['cannot', (Cannot, cause) => Cannot('do', 'it', cause)],
  ['berrors', ({ BError }, cause) => new BError('link', { cause })],
]);

/** @type {[title: string, library: string, call: (library: Library, err: Library) => unknown, skipped?: string[]][]} */
export const HELPERS = [
  ['verror `info`', 'verror', ({ VError }, err) => VError.info(err)],
  ['verror `fullStack`', 'verror', ({ VError }, err) => VError.fullStack(err)],
  ['verror `findCauseByName`', 'verror', ({ VError }, err) => VError.findCauseByName(err, 'Error')],
  ['rerror `why`', 'rerror', (_, err) => err.why],
  ['error `info()`', 'error', (_, err) => err.info()],
  ['error `fullStack`', 'error', (error, err) => error.fullStack(err)],
  ['error `findCauseByName`', 'error', (error, err) => error.findCauseByName(err, 'Error')],
  // On /native the message is made with the error, so reading it is no work.
  ['cannot `message`', 'cannot', (_, err) => err.message, ['/native']],
  ['berrors `fullStack`', 'berrors', (berrors, err) => berrors.fullStack(err)],
];
