import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { load } from '../../../test/kit';

const core = load('@causeway/core');
const { causeOf, chain, findCause, fullMessage, fullStack, infoOf, rootCause, toNative } = core;

const rootError = () => Object.assign(new TypeError('root'), { code: 'E_ROOT' });

// The original rerror heads every stack with a bare 'Error'.
const stackOf = ({ stack }) => stack.replace(/^Error\n/, 'OUTER: outer\n');

describe.each([
  ['the originals', (name) => load(name === 'cannot' ? 'cannot/index.js' : name)],
  ['the shims', (name) => load(`${name}-compat`)],
  ['/native', (name) => load(`${name}-compat/native`)],
])('a chain through every library, from %s', (_, library) => {
  function build() {
    const [VError, RError, Cannot, error, berrors] = [
      'verror',
      'rerror',
      'cannot',
      'error',
      'berrors',
    ].map(library);
    const links = [rootError()];
    for (const wrap of [
      (cause) => new VError({ cause, name: 'Disk', info: { a: 1, b: 1 } }, 'read %s', 'f'),
      (cause) => new VError.WError(cause, 'hidden'),
      (cause) => new Error('plain', { cause }),
      (cause) => error.wrapf('port {b}', cause, { b: 2 }),
      (cause) => Cannot('load', 'it').because(cause).addData({ c: 3 }),
      (cause) => new berrors.BErrors.NotFound('missing', { cause, data: { d: 4 } }),
      (cause) => new RError({ name: 'OUTER', message: 'outer', cause }),
    ]) {
      links.unshift(wrap(links[0]));
    }
    return links;
  }
  const messages = [
    'outer',
    'missing',
    'I could not load it',
    'port 2',
    'plain',
    'hidden',
    'read f',
    'root',
  ];

  it('is walked link by link', () => {
    const links = build();
    expect(chain(links[0]).map((link) => links.indexOf(link))).toEqual([...links.keys()]);
    expect(causeOf(links[0])).toBe(links[1]);
    expect(rootCause(links[0])).toBe(links.at(-1));
    expect(findCause(links[0], TypeError)).toBe(links.at(-1));
    expect(findCause(links[0], 'Disk')).toBe(links.at(-2));
    expect(findCause(links[0], library('rerror'))).toBe(links[0]);
    expect(findCause(links[0], RangeError)).toBeUndefined();
  });

  it('gives each text once, all stacks and the merged info', () => {
    const links = build();
    expect(fullMessage(links[0])).toBe(messages.join(': '));
    expect(fullStack(links[0])).toBe(links.map(stackOf).join('\ncaused by: '));
    expect(infoOf(links[0])).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  });

  it('is copied by toNative, and left as it was', () => {
    const links = build();
    const snapshot = () => links.map((link) => Object.entries(link));
    const before = snapshot();
    const copies = chain(toNative(links[0]));
    expect(snapshot()).toEqual(before);

    expect(
      copies.filter((copy) => types.isNativeError(copy) && !links.includes(copy)),
    ).toHaveLength(8);
    expect(copies.map((copy) => copy.message)).toEqual(messages);
    expect(copies.map(({ name, stack }) => [name, stack])).toEqual(
      links.map((link) => [link.name, stackOf(link)]),
    );
    expect(copies.map((copy) => copy.code).filter(Boolean)).toEqual(['cannot_load_it', 'E_ROOT']);
    expect(Object.keys(copies[0])).toEqual(['info']);
    expect(copies[0].info).toEqual(infoOf(links[0]));
    expect(copies[1].statusCode).toBe(404);
    expect(copies.at(-1)).toBeInstanceOf(TypeError);
    expect(rootCause(structuredClone(copies[0])).message).toBe('root');
  });
});

describe.each(
  Object.entries({
    AggregateError: (members) => new AggregateError(members, 'all failed'),
    "verror's MultiError": (members) => new (load('verror').MultiError)(members),
    "error's MultiError": (members) => new (load('error').MultiError)(members),
    'the native MultiError': (members) => new (load('verror-compat/native').MultiError)(members),
  }),
)('the members of %s', (_, combine) => {
  const root = rootError();
  const members = [new Error('first'), new Error('second', { cause: root })];
  const err = new Error('outer', { cause: combine(members) });

  it('are searched, printed once each, and copied', () => {
    expect(findCause(err, TypeError)).toBe(root);
    expect(
      fullStack(err)
        .split('\n')
        .filter((line) => !line.startsWith(' '))
        .slice(2),
    ).toEqual([
      'error 1 of 2: Error: first',
      'error 2 of 2: Error: second',
      'caused by: TypeError: root',
    ]);
    expect(toNative(err).cause.errors[1].cause).toMatchObject({ message: 'root', code: 'E_ROOT' });
  });
});

it("does not take a validator's list for members", () => {
  const err = Object.assign(new Error('invalid'), {
    errors: [{ name: 'field', message: 'missing' }],
  });
  expect(findCause(err, 'field')).toBeUndefined();
  expect(toNative(err).errors).toEqual(err.errors);
});

it.each([
  ['read f: boom', 'boom', 'read f: boom'],
  ['read f: boom (try 3)', 'boom', 'read f (try 3): boom'],
  ['level 10', 'level 1', 'level 10: level 1'],
  ['read failed', 'failed', 'read failed: failed'],
  ['step: a b', 'a', 'step: a b: a'],
  ['timeout', 'timeout', 'timeout'],
  ['', 'boom', 'boom'],
  ['outer', '', 'outer'],
])('fullMessage of %j over %j', (outer, inner, expected) => {
  expect(fullMessage(new Error(outer, { cause: new Error(inner) }))).toBe(expected);
});

it('fullMessage follows an edited verror message, and error 7 templates', () => {
  const edited = new (load('verror'))(new Error('boom'), 'read');
  edited.message = `job 7: ${edited.message}`;
  expect(fullMessage(edited)).toBe('job 7: read: boom');
  const wrap = load('error-7/wrapped')({ type: 't', message: '{causeMessage} while listening' });
  expect(fullMessage(wrap(new Error('boom')))).toBe('while listening: boom');
});

it('keeps a cause that is no error, and never calls a thrown function', () => {
  expect(chain(toNative(new Error('m', { cause: 'text' })))[1]).toBe('text');
  expect(fullMessage(new Error('m', { cause: { status: 500 } }))).toBe('m: {"status":500}');
  expect(causeOf(new Error('m', { cause: expect.unreachable }))).toBe(expect.unreachable);
  expect(causeOf(new Error('m', { cause: 0 }))).toBe(0);
  expect(toNative('text').message).toBe('text');
});

it('findCause tells a test from a class', () => {
  const err = new Error('m', { cause: rootError() });
  function hasCode(link) {
    return link.code;
  }
  expect(findCause(err, hasCode)).toBe(err.cause);
  expect(findCause(err, (link) => link.code.startsWith('E_'))).toBe(err.cause);
  expect(findCause(err, Error)).toBe(err);
  expect(findCause(err, class Unrelated {})).toBeUndefined();
});

it('reads errors of another realm', () => {
  const foreign = runInNewContext(`new Error('outer', { cause: new RangeError('inner') })`);
  expect(fullMessage(foreign)).toBe('outer: inner');
  expect(toNative(foreign).cause).toBeInstanceOf(RangeError);
});

describe('any value', () => {
  const refuse = () => expect.unreachable();
  const revoked = Proxy.revocable(() => {}, {});
  revoked.revoke();
  const revokedObject = Proxy.revocable({}, {});
  revokedObject.revoke();
  const looped = new Error('looped');
  looped.cause = new AggregateError([looped], 'list', { cause: looped });

  it.each(
    Object.entries({
      undefined: undefined,
      null: null,
      symbol: Symbol('s'),
      bigint: 1n,
      'null prototype': Object.create(null),
      'revoked function': revoked.proxy,
      'revoked object': revokedObject.proxy,
      'proxy that refuses all': new Proxy({}, new Proxy({}, { get: () => refuse })),
      'throwing method': { cause: refuse, toString: refuse, toJSON: refuse },
      'hostile fields': {
        name: Symbol(),
        message: {},
        stack: 1,
        jse_info: revokedObject.proxy,
        errors: [revokedObject.proxy],
        because() {},
        _verb: Symbol(),
        _reason: 'r',
      },
      loop: looped,
    }).map(([name, value]) => [name, () => value]),
  )('%s gets an answer, alone and as a cause', (_, get) => {
    for (const err of [get(), new Error('outer', { cause: get() })]) {
      expect(Object.is(chain(err)[0], err)).toBe(true);
      expect(Object.is(rootCause(err), chain(err).at(-1))).toBe(true);
      expect(findCause(err, 'Absent') ?? findCause(err, URIError)).toBeUndefined();
      expect(infoOf(err)).toEqual({});
      expect(fullMessage(err) + fullStack(err)).toBeTypeOf('string');
      expect(types.isNativeError(toNative(err))).toBe(true);
    }
  });

  it('a chain that never ends is cut', () => {
    const endless = () => ({
      get cause() {
        return endless();
      },
    });
    expect(chain(endless())).toHaveLength(1_000_000);
  });

  it.each(
    Object.entries({
      native: (cause, text) => new Error(text, { cause }),
      'verror, whose messages are quadratic': (cause, text) =>
        new (load('verror-compat'))(cause, text),
    }),
  )('100,000 links of %s', (_, wrap) => {
    const root = rootError();
    // The frames are thrown away, and mapping them to their sources would be most of the time.
    const { stackTraceLimit } = Error;
    onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
    Error.stackTraceLimit = 0;
    let err = root;
    for (let depth = 1; depth < 100_000; depth++) {
      err = wrap(err, depth % 2 ? 'm' : 'n');
      delete err.stack;
      err.stack = `Error: ${err.message}`;
    }
    expect(findCause(err, TypeError) === root).toBe(true);
    expect(infoOf(err)).toEqual({});
    expect(fullMessage(err) === `${'m: n: '.repeat(49_999)}m: root`).toBe(true);
    expect(fullStack(err).endsWith(root.stack)).toBe(true);
    expect(rootCause(toNative(err)).code).toBe('E_ROOT');
  });
});

it('fullMessage says a message that is only handed on once', () => {
  const inner = new (load('verror'))(new Error('disk full'), 'save');
  expect(fullMessage(new Error(inner.message, { cause: inner }))).toBe('save: disk full');
});

describe('toNative drops and changes no data', () => {
  const inner = () => new (load('verror'))({ info: { a: 1 } }, 'inner');

  it.each([[['x']], ['text'], [new Map([['k', 1]])], [0]])('with %o for info', (info) => {
    const copy = toNative(Object.assign(new Error('m', { cause: inner() }), { info }));
    expect([copy.info, copy.cause.info, infoOf(copy)]).toEqual([info, { a: 1 }, { a: 1 }]);
  });

  it('with errors and data in one list', () => {
    const copy = toNative(Object.assign(new Error('m'), { errors: [inner(), { path: 'a' }] }));
    expect({ ...copy }.errors).toEqual([
      expect.objectContaining({ info: { a: 1 } }),
      { path: 'a' },
    ]);
    expect(types.isNativeError(copy.errors[0])).toBe(true);
  });

  it('with members beside a list of its own', () => {
    const multi = new (load('verror').MultiError)([new Error('a'), new RangeError('b')]);
    const copy = toNative(Object.assign(multi, { errors: ['own'] }));
    expect([copy.errors, findCause(copy, RangeError).message]).toEqual([['own'], 'b']);
  });

  it.each([[undefined], [null]])('and gives %s no cause', (thrown) => {
    expect(Object.hasOwn(toNative(thrown), 'cause')).toBe(false);
  });
});

it('findCause reaches the last of 2,000 errors that share one list', () => {
  const errors = [];
  for (let at = 0; at < 2000; at++) errors.push(Object.assign(new Error(`${at}`), { errors }));
  expect(findCause(errors[0], ({ message }) => message === '1999')).toBe(errors[1999]);
  const copy = toNative(errors[0]);
  expect(copy.errors[1999].errors === copy.errors).toBe(true);
});

it('fullStack indents the members of a list within a list', () => {
  const bare = (error) => Object.assign(error, { stack: `${error.message}\n    at here` });
  const list = (message, ...members) => bare(new AggregateError(members, message));
  const inner = list(
    'inner',
    bare(new Error('a', { cause: bare(new Error('why')) })),
    list('deepest', 'b'),
  );
  expect(fullStack(list('outer', inner, 'c')).split('\n')).toEqual([
    'outer',
    '    at here',
    'error 1 of 2: inner',
    '    at here',
    '  error 1 of 2: a',
    '      at here',
    '  caused by: why',
    '      at here',
    '  error 2 of 2: deepest',
    '      at here',
    '    error 1 of 1: b',
    'error 2 of 2: c',
  ]);
});

describe('in a process of its own', () => {
  const evaluate = (script) =>
    execFileSync(
      process.execPath,
      ['--max-old-space-size=128', '-p', `const core = require('@causeway/core'); ${script}`],
      { encoding: 'utf8' },
    ).trim();
  const nested = (depth, wrap) =>
    `let err = new Error('root'); for (let at = 0; at < ${depth}; at++) err = ${wrap};`;

  it.each(['cannot-compat', 'cannot-compat/native'])(
    'toNative copies 4,000 links of %s in 128 MB',
    (name) => {
      const chain = nested(4000, `require('${name}')('load', 'the part numbered ' + at, err)`);
      expect(
        evaluate(
          `${chain} core.chain(core.toNative(err)).length + core.fullStack(err).slice(0, 45)`,
        ),
      ).toBe('4001I could not load the part numbered 3999\n    a');
    },
  );

  it.each([
    ['wrapf', "require('error-compat').wrapf('step {at}', err, { at })"],
    ['templates', 'new Error(`step ${at}: ${err.message}`, { cause: err })'],
  ])('fullMessage reads 20,000 links of %s in 128 MB', (_, wrap) => {
    expect(evaluate(`${nested(20_000, wrap)} core.fullMessage(err) === err.message`)).toBe('true');
  });

  it('the readers work with frozen prototypes', () => {
    const script = `const err = Object.assign(new Error('m'), { info: { constructor: 1 }, toString: 2 });
      Object.freeze(Object.prototype); Object.freeze(Error.prototype);
      JSON.stringify([core.infoOf(err), core.toNative(err)])`;
    expect(evaluate(script)).toBe('[{"constructor":1},{"info":{"constructor":1},"toString":2}]');
  });
});

it('@causeway/core/internal keeps what release 0.1 exported', () => {
  const released =
    `atMost findLink listLinks stringify lenientPrintf printf fillTemplate acceptInstancesOf errorFor
    isCause setCause assign assignAll assignOwn defineHidden inherit keepName hasOwn isError isObject assertionError
    environmentVariable format nextTick onExit quoteSource asError messageOf printable stackOf textOf findInChain
    addOwnInfo attempt read stackCapturer sliceLines joinStacks MAX_LINKS`.split(/\s+/);
  expect(Object.keys(load('@causeway/core/internal'))).toEqual(expect.arrayContaining(released));
});

it("only readers/libraries names verror's fields", () => {
  const readers = new URL('../src/readers/', import.meta.url);
  const naming = readdirSync(readers, { recursive: true }).filter(
    (file) =>
      file.endsWith('.ts') && /\b[aj]se_/.test(readFileSync(new URL(file, readers), 'utf8')),
  );
  expect(naming).toEqual([join('libraries', 'verror.ts')]);
});
