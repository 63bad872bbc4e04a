// What a program took out of a message stays out.
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { load, SEED } from '../../../test/kit';
import { createProject } from '../../../test/kit/project';
import { loadLocalModule } from '../../cli/test/local-module';

const { chain, fullMessage, fullStack, toNative } = load('@causeway/core');

const VERRORS = Object.entries({
  verror: load('verror'),
  'verror-compat': load('verror-compat'),
  'verror-compat/native': load('verror-compat/native'),
  '@netflix/nerror': load('@netflix/nerror').VError,
  '@openagenda/verror': load('@openagenda/verror'),
  'the local class': loadLocalModule().VError,
});
const wrapped = load('error-7/wrapped')({ type: 'failed', message: '{text}: {causeMessage}' });

const QUOTING = Object.fromEntries(
  VERRORS.map(([name, VError]) => [name, (cause, text) => new VError(cause, '%s', text)]),
);
const WRAPS = {
  ...QUOTING,
  plain: (cause, text) => new Error(text, { cause }),
  template: (cause, text) => new Error(`${text}: ${cause.message}`, { cause }),
  AggregateError: (cause, text) => new AggregateError([cause], text),
  WError: (cause, text) => new (load('verror').WError)(cause, '%s', text),
  MultiError: (cause) => new (load('verror-compat/native').MultiError)([cause]),
  wrapf: (cause, text) => load('error-compat').wrapf(text, cause),
  'error/native': (cause, text) => load('error-compat/native').wrapf(text, cause),
  'error/wrapped': (cause) => wrapped(cause, { text: 'wrapped' }),
  'rerror/native': (cause, message) => load('rerror-compat/native')({ name: 'R', message, cause }),
  'zerr/native': (cause, text) => load('zerr-compat/native')('Z', '%')(cause, text),
  'errr/native': (cause, text) => load('errr-compat/native').newError(text).appendTo(cause).get(),
  // Its verb and object are also its `code`, so the text goes in the note.
  'cannot/native': (cause, text) => load('cannot-compat/native')('do', 'it', cause).addInfo(text),
};

const secrets = fc.constantFrom('ann@example.com', 'hunter2', '4111111111', '***key', 'Swordfish');
const words = fc.constantFrom('login', 'no user', 'code 7', 'Error', 'a.js:1', '');
const separators = fc.constantFrom(' ', ': ', '\n', '\n\n', '. ', ', because ', ' - ');
const phrases = fc.array(fc.tuple(words, separators), { maxLength: 2 }).map((all) => all.flat());

/** Each gives a text without the secret. */
const EDITS = {
  replace: (text, secret, other) => text.replaceAll(secret, other),
  'keep the start': (text, secret) => text.split(secret)[0],
  'keep the first line': (text, secret) => text.split(secret)[0].split('\n')[0],
  'keep the ending': (text, secret) => text.split(secret).at(-1),
  'keep the last part': (text, secret) => text.split(secret).at(-1).split(/: |\n/).at(-1),
  'add a prefix too': (text, secret, other) => `job: ${text.replaceAll(secret, other)}`,
  rewrite: (_, __, other) => other,
  unset: () => undefined,
};

const linksOf = (wraps) =>
  fc.array(
    fc.record({
      wrap: fc.constantFrom(...Object.keys(wraps)),
      before: phrases,
      after: phrases.map((parts) => parts.toReversed()),
      hasSecret: fc.boolean(),
      edit: fc.constantFrom(...Object.keys(EDITS)),
      other: fc.constantFrom('', '****', 'user#4821', 'x: y', '[hidden]'),
      readsStack: fc.boolean(),
    }),
    { minLength: 1, maxLength: 4 },
  );

/** The links of a chain that follows the recipes, innermost first. The innermost has the secret. */
function build(recipes, secret) {
  const links = [];
  for (const { wrap, before, after, hasSecret, readsStack } of recipes) {
    const cause = links.at(-1);
    const text = [...before, hasSecret || !cause ? secret : 'step', ...after].join('');
    links.push(cause ? WRAPS[wrap](cause, text) : new TypeError(text));
    if (readsStack) void links.at(-1).stack;
  }
  return links;
}

it.each([10, 0])('no reader shows a secret that has left every link, with %d frames', (limit) => {
  const { stackTraceLimit, prepareStackTrace } = Error;
  onTestFinished(() => void Object.assign(Error, { stackTraceLimit, prepareStackTrace }));
  // Mapping frames to their sources would be most of the time.
  Object.assign(Error, { stackTraceLimit: limit, prepareStackTrace: undefined });
  const staysOut = fc.property(secrets, linksOf(WRAPS), (secret, recipes) => {
    const links = build(recipes, secret);
    for (const [at, link] of links.entries()) {
      const { edit, other } = recipes[at];
      if (link.message.includes(secret)) link.message = EDITS[edit](link.message, secret, other);
    }
    const err = links.at(-1);
    const copies = chain(toNative(err)).map((copy) => [copy.message, copy.stack, { ...copy }]);
    for (const text of [fullMessage(err), fullStack(err), inspect(copies, { depth: null })])
      expect(text).not.toContain(secret);
  });
  fc.assert(staysOut, { seed: SEED, numRuns: 3000 });
});

it('fullMessage shows no secret that has left the outermost VError alone', () => {
  const staysOut = fc.property(secrets, linksOf(QUOTING), (secret, recipes) => {
    const err = build(recipes, secret).at(-1);
    const { edit, other } = recipes.at(-1);
    const short = err.jse_shortmsg ?? err.shortMessage;
    err.message = EDITS[edit](err.message, secret, other);
    // That is just what `skipCauseMessage` makes.
    fc.pre(err.message !== short);
    expect(fullMessage(err)).toBe(err.message ?? String(err));
  });
  fc.assert(staysOut, { seed: SEED, numRuns: 1000 });
});

describe.each(VERRORS)('where a message of %s and its cause no longer agree', (_, VError) => {
  const login = () => new VError(new Error('no user ann@example.com', { cause: 'why' }), 'login');

  it.each(['login: no user user#4821', 'login: no user', 'no user ann@example.com', ''])(
    'the message %j is the last word',
    (message) => {
      const err = Object.assign(login(), { message });
      expect([fullMessage(err), toNative(err).message]).toEqual([message, message]);
      expect(fullMessage(new Error('GET', { cause: err }))).toBe(
        message ? `GET: ${message}` : 'GET',
      );
    },
  );

  it('an edit to the cause alone does not win', () => {
    const err = login();
    chain(err)[1].message = 'no user ***';
    expect(fullMessage(err)).toBe('login: no user ann@example.com');
  });

  it('but they still agree after a prefix', () => {
    const err = login();
    err.message = `job 7: ${err.message}`;
    expect(fullMessage(err)).toBe('job 7: login: no user ann@example.com: why');
  });
});

it.each(['verror', 'verror-compat/native'])('an edited WError of %s keeps its cause', (name) => {
  class HttpError extends load(name).WError {}
  HttpError.prototype.name = 'HttpError';
  const err = Object.assign(new HttpError(new Error('root'), 'user ann'), { message: 'user: *' });
  expect(fullMessage(err)).toBe('user: *: root');
});

it('an edit to a cannot/native error wins over data as its reason, and in a deep chain', () => {
  const Cannot = load('cannot-compat/native');
  const overData = Cannot('charge', 'card 41', { id: 7 });
  expect(fullMessage(overData)).toBe('I could not charge card 41: {"id":7}');
  let deep = new Error('root');
  for (let depth = 0; depth < 40; depth++) deep = Cannot('retry', 'it', deep);
  for (const err of [overData, Cannot('charge', 'card 41', deep)]) {
    err.message = 'declined';
    expect([fullMessage(err), fullStack(err).split('\n')[0]]).toEqual([
      'declined',
      'Error: declined',
    ]);
  }
});

it('an edited VError inside data does not show its old short message', () => {
  const error = Object.assign(new (load('verror'))('user ann'), { message: 'user *' });
  expect(fullMessage(new Error('m', { cause: { error } }))).toBe(
    'm: {"error":{"name":"VError","message":"user *","jse_info":{}}}',
  );
});

it("a message that quotes another process's stack loses all that was cut from it", () => {
  const err = new Error('Command failed\nError: hunter2\n    at child\n{ token: hunter2 }');
  expect(fullStack(err)).toBe(err.stack);
  err.message = 'Command failed';
  expect(fullStack(err)).toMatch(/^Error: Command failed(?:\n {4}at .*){2,}$/);
});

it('a prefix costs a stack none of the text that follows its frames', () => {
  const err = load('errr-compat').newError('read').debug({ id: 7 }).appendTo(new Error('x')).get();
  err.message = 'job: read';
  expect(fullStack(err)).toBe(err.stack.replace('read', 'job: read'));
});

it.each(['let a = ;', 'if (true) {\n', `${'a; '.repeat(500)})`])(
  'the place of a SyntaxError stays above its heading, %#',
  (code) => {
    const file = join(createProject({ 'bad.cjs': code }), 'bad.cjs');
    let err;
    try {
      load(file);
    } catch (thrown) {
      err = thrown;
    }
    expect(err.stack.startsWith(`${file}:`)).toBe(true);
    const expected = err.stack.replace('\nSyntaxError: ', '\nSyntaxError: loading: ');
    err.message = `loading: ${err.message}`;
    expect([fullStack(err), toNative(err).stack]).toEqual([expected, expected]);
  },
);

it.each(['Error', 'Error: m\n    at a'])(
  "a cause's stack %j leaves a like heading alone",
  (stack) => {
    const cause = Object.assign(new Error('edited'), { stack });
    const err = Object.assign(new Error('m', { cause }), { stack: 'Error: m\n    at a' });
    expect(toNative(err).stack).toBe(err.stack);
  },
);
