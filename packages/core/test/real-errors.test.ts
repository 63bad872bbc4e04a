// The readers on errors that others make, on loopback or on disk.
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { inspect, promisify } from 'node:util';
import axios from 'axios';
import { serializeError } from 'serialize-error';
import { afterAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { load } from '../../../test/kit';
import { WRAPPERS } from '../../../test/native/samples';
import { HidingError, masked, suppressedError } from '../../../test/native/hard-errors';
import { loadLocalModule } from '../../cli/test/local-module';

const { findCause, fullMessage, fullStack, infoOf, toNative } = load('@causeway/core');
const VError = load('verror');
const SECRET = 'hunter2';

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return [server, server.address().port];
}

const [server, openPort] = await listen((_, res) =>
  res.writeHead(500, { token: SECRET }).end(SECRET),
);
const [closed, closedPort] = await listen();
closed.close();
afterAll(() => server.close().closeAllConnections());

const twoAddresses = {
  host: 'localhost',
  port: closedPort,
  autoSelectFamily: true,
  lookup: (_, __, done) =>
    done(
      null,
      ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 })),
    ),
};
const request = { proxy: false, headers: { authorization: SECRET }, redact: ['authorization'] };
const failing = [process.execPath, ['-e', 'console.error("no luck"); process.exit(3)']];

const REAL = {
  fetch: () => fetch(`http://127.0.0.1:${closedPort}`),
  net: () => once(connect(twoAddresses), 'connect'),
  fs: () => readFile(new URL('absent', import.meta.url)),
  execFile: () => promisify(execFile)(...failing),
  execFileSync: async () => execFileSync('absent-program'),
  'an aborted timer': () => setTimeout(1, 0, { signal: AbortSignal.abort(new Error('why')) }),
  'an aborted fetch': () => fetch(`http://127.0.0.1:${openPort}`, { signal: AbortSignal.abort() }),
  'axios, refused': () => axios.get(`http://127.0.0.1:${closedPort}`, request),
  'axios, answered': () => axios.get(`http://127.0.0.1:${openPort}`, request),
  zod: async () => z.object({ id: z.number() }).parse({ id: SECRET }),
};

const failure = (action) => action().then(expect.unreachable, (err) => err);

/** The errors that Node itself prints. */
function inspectedIn(err) {
  const found = [];
  const spy = {
    value() {
      found.push(this);
      return this;
    },
    configurable: true,
  };
  Object.defineProperty(Error.prototype, inspect.custom, spy);
  inspect(err, { depth: 4 });
  Reflect.deleteProperty(Error.prototype, inspect.custom);
  return found;
}

const serialised = (copy) => [
  JSON.stringify(serializeError(copy)),
  inspect(copy, { depth: 9 }),
  inspect({ ...copy.cause }, { depth: 9 }),
  inspect(structuredClone(copy), { depth: 9 }),
];

describe.each(Object.entries(REAL))('%s', (_, action) => {
  it('fullStack has each name and message that util.inspect shows', async () => {
    const err = new Error('outer', { cause: await failure(action) });
    expect(inspectedIn(err)).toContain(err);
    const texts = [err.cause, ...inspectedIn(err)].flatMap(({ name, message }) => [name, message]);
    expect(texts.filter((text) => !fullStack(err).includes(text))).toEqual([]);
    expect(fullMessage(err)).toMatch(/^outer: \S/);
  });

  it('no copy has a secret', async () => {
    const err = new VError(await failure(action), 'outer');
    expect(serialised(toNative(err)).filter((text) => text.includes(SECRET))).toEqual([]);
  });
});

describe('what toJSON hides', () => {
  it('can still be read from the copy, but is not listed', () => {
    const err = new HidingError();
    const copy = toNative(err);
    expect({ ...copy }).toEqual({ status: 502, headers: { token: 'redacted' } });
    expect(copy.request).toBe(err.request);
  });

  it.each([
    ['gives little', () => ({ message: 'm' })],
    ['gives a text', () => 'm'],
    ['throws', () => expect.unreachable()],
  ])('includes info, lists and the fields of a listed cause, if it %s', (_, toJSON) => {
    const root = Object.assign(new Error('root'), { code: 'E_ROOT', token: SECRET });
    const middle = new VError({ cause: root, info: { key: SECRET } }, 'middle');
    const hiding = new VError({ cause: middle, info: { password: SECRET } }, 'hiding');
    Object.assign(hiding, { toJSON, errors: [{ value: SECRET }] });
    const copy = toNative(new VError({ cause: hiding, info: { id: 1 } }, 'outer'));
    expect(serialised(copy).filter((text) => text.includes(SECRET))).toEqual([]);
    expect([infoOf(copy), findCause(copy, ({ code }) => code).message]).toEqual([
      { id: 1 },
      'root',
    ]);
  });

  it.each([
    ['verror', (info) => new VError({ info }, 'm')],
    ['verror/native', (info) => new (load('verror-compat/native'))({ info }, 'm')],
    ['error', (info) => new (load('error').SError)('m', info)],
    ['berrors', (data) => new (load('berrors').BError)('m').setData(data)],
    ['a field named info', (info) => Object.assign(new Error('m'), { info })],
  ])('can still be read where it is the info of %s', (_, make) => {
    const hiding = Object.assign(make({ id: SECRET }), { toJSON: () => ({ message: 'm' }) });
    const alone = toNative(hiding);
    const wrapped = toNative(new VError({ cause: hiding, info: { step: 1 } }, 'outer'));
    expect([alone.info.id, wrapped.info.id, wrapped.cause.info.id]).toEqual(Array(3).fill(SECRET));
    expect([Object.keys(alone), { ...wrapped.info }]).toEqual([[], { step: 1 }]);
    expect([alone, wrapped].flatMap(serialised).filter((text) => text.includes(SECRET))).toEqual(
      [],
    );
  });

  it('is never the code', () => {
    const err = Object.assign(new Error('m'), { code: 'E_HIDING', id: 1, toJSON: () => ({}) });
    expect({ ...toNative(err) }).toEqual({ code: 'E_HIDING' });
  });

  it.each(Object.entries(WRAPPERS).filter(([, [name]]) => /^[vr]?error$/.test(name)))(
    'includes the info of the causes of %s, on both entries',
    (_, [name, wrap]) => {
      for (const entry of [`${name}-compat`, `${name}-compat/native`]) {
        const err = wrap(load(entry), Object.assign(new Error('root'), { info: { key: SECRET } }));
        expect(serialised(toNative(err)).join()).toContain(SECRET);
        Object.setPrototypeOf(
          err,
          Object.create(Object.getPrototypeOf(err), {
            toJSON: { value: () => ({ message: 'm' }) },
          }),
        );
        expect(JSON.stringify(toNative(err)) + serialised(toNative(err)), entry).not.toContain(
          SECRET,
        );
      }
    },
  );

  it('is nothing, if toJSON is built on toNative', () => {
    const err = Object.assign(new Error('m'), {
      id: 1,
      toJSON: () => serializeError(toNative(err)),
    });
    expect(JSON.parse(JSON.stringify(err))).toMatchObject({ message: 'm', id: 1 });
    expect({ ...toNative(err) }).toEqual({ id: 1 });
  });

  it("is a subclass's choice, and not that of rerror or error", () => {
    for (const entry of ['', '-compat', '-compat/native']) {
      const [RError, { SError, WError, MultiError }] = [
        load(`rerror${entry}`),
        load(`error${entry}`),
      ];
      for (const [Class, ...args] of [
        [RError, { name: 'R', message: 'm' }],
        [SError, 'm', {}],
        [WError, 'm', new Error('x'), {}],
        [MultiError, [new Error('x')]],
      ]) {
        class Hiding extends Class {
          toJSON() {
            return {};
          }
        }
        const lists = (Kind) =>
          'id' in { ...toNative(Object.assign(new Kind(...args), { id: 1 })) };
        expect([lists(Class), lists(Hiding)], Class.name + entry).toEqual([true, false]);
      }
    }
  });
});

describe.each([
  ...['verror', 'verror-compat', 'verror-compat/native', '@netflix/nerror'].map((name) => [
    name,
    load(name).VError,
  ]),
  ['@openagenda/verror', load('@openagenda/verror')],
  ['the local class', loadLocalModule().VError],
])('an edited message of %s wins', (_, Wrapper) => {
  it.each([
    ['card 41', 'declined', 'card **: declined'],
    ['card 41', 'code 7', 'card **: code *'],
    ['card', 'code 7', 'card: code *'],
  ])('in %j over %j', (outer, inner, expected) => {
    const err = masked(new Wrapper(new Error(inner), outer));
    expect([fullMessage(err), fullMessage(new Wrapper(err, 'pay'))]).toEqual([
      expected,
      `pay: ${expected}`,
    ]);
    const { message, stack } = toNative(err);
    expect(message + stack.split('\n')[0]).not.toMatch(/\d/);
  });
});

it('an edited message of cannot/native wins', () => {
  const err = masked(load('cannot-compat/native')('charge', 'card 41', new Error('code 7')));
  expect(fullMessage(err)).toBe('I could not charge card **, because code *.');
});

it('fullMessage gives the members of a list that has no message, up to ten', async () => {
  const refused = new TypeError('fetch failed', { cause: await failure(REAL.net) });
  expect(fullMessage(refused)).toMatch(
    /^fetch failed: connect E\w+ 127\.0\.0\.1:\d+; connect E\w+ 127\.0\.0\.2/,
  );
  expect(fullMessage(new AggregateError([...'abcdefghijkl']))).toBe(
    'a; b; c; d; e; f; g; h; i; j; and 2 more',
  );
  const looped = new AggregateError([]);
  looped.errors.push(new AggregateError([looped]));
  expect(fullMessage(looped)).toBe('');
});

it('both errors of a SuppressedError are reached, labelled and copied', () => {
  const [error, suppressed] = [new RangeError('close'), new VError(new TypeError('root'), 'read')];
  const err = suppressedError(error, suppressed);
  expect([findCause(err, RangeError), findCause(err, TypeError)]).toEqual([
    error,
    suppressed.cause(),
  ]);
  expect(fullStack(err).match(/^\S.*/gm)).toEqual([
    'SuppressedError: An error was suppressed during disposal',
    'error: RangeError: close',
    'suppressed: VError: read: root',
    'caused by: TypeError: root',
  ]);
  expect(serializeError(toNative(err))).toMatchObject({
    error: { message: 'close' },
    suppressed: { message: 'read', cause: { name: 'TypeError' } },
  });
});

it('an error inside data shows its name, message and cause', () => {
  const cause = { id: 7, error: new RangeError('inside', { cause: 'why' }) };
  cause.error.data = cause;
  expect(fullStack(new Error('outer', { cause }))).toContain(
    'caused by: {"id":7,"error":{"name":"RangeError","message":"inside","cause":"why","data":"[Circular]"}}',
  );
});

it.each([
  ['Error\n    at a', 'Db: now\n    at a'],
  ['Error: borrowed\ntext\n    at a', 'Db: now\n    at a'],
  ['Error: now and a secret\n    at a', 'Db: now\n    at a'],
  ['Error: now\n    at a', 'Db: now\n    at a'],
  ['Error: earlier', 'Db: now'],
  ['run@app.js:1:1', 'Db: now\nrun@app.js:1:1'],
  ['NativeError@app.js:1:1\nrun@app.js:2:2\n', 'Db: now\nNativeError@app.js:1:1\nrun@app.js:2:2\n'],
  ['SaveError@\nmap@[native code]', 'Db: now\nSaveError@\nmap@[native code]'],
  ['Db: earlier\nann@example.com\nrun@app.js:1:1', 'Db: now\nrun@app.js:1:1'],
  ['Db: earlier', 'Db: now'],
  ['Error: earlier: now\n    at a', 'Db: now\n    at a'],
  ['Error: now\nand more\n    at a', 'Db: now\n    at a'],
  ['TypeError [E_DB]: now\n    at a', 'TypeError [E_DB]: now\n    at a'],
  ['app.js:1\n^\n\nSyntaxError: now\n    at a', 'app.js:1\n^\n\nSyntaxError: now\n    at a'],
])('the stack %j is headed by what the error says now', (stack, expected) => {
  const err = Object.assign(new Error('now'), { name: 'Db', stack });
  expect([fullStack(err), toNative(err).stack]).toEqual([expected, expected]);
});
