// Small programs that must give the same before and after, or whose change must be listed.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { load } from '../../../test/kit';
import { projectWithShims, run, writeFiles } from '../../../test/kit/project';
import { migrate, problemsIn } from './run-migrate';

const PRELUDE = `const VError = require('verror');
const root = new Error('root');
const multi = new VError.MultiError([root]);
`;

const PROGRAMS = {
  'errors() in a message': "new VError('failed: ' + multi.errors()).message",
  'errors() in a template': 'new VError(`failed: ${multi.errors()}`).message',
  "another object's cause()":
    '((n, job = { cause() { return new Error(++n); } }) => [new VError({ cause: job.cause() }, "m").message, n])(0)',
  'an optional errors()': '[multi, root].map((err) => (err.errors?.() ?? [err, err]).length)',
  'an optional cause()': '[multi, root].map((err) => err.cause?.().message)',
  'a missing error': '[multi, undefined].map((err) => err?.errors().length)',
  "another object's errors()": '[{ errors: () => new Set([1]) }].map((form) => form.errors().size)',
  'a guard for errors()':
    "[multi, root].map((err) => typeof err.errors === 'function' && err.errors().length)",
  'a guard with a call inside it':
    "[new VError(multi, 'm'), multi].map((err) => typeof err.cause().cause === 'function' && err.cause().cause().message)",
  'a guard that is turned round':
    "[multi, root].map((err) => 'function' != typeof (err.cause) || err.cause().message)",
  "a guard for errors(), on other libraries' errors":
    "[multi, new AggregateError([]), { errors: { email: 1 } }, { errors: () => [1, 2] }].map((err) => typeof err.errors === 'function' && err.errors().length)",
  'a guard for errors() that is turned round, inside another test':
    "[multi, { errors: [1] }].map((err) => !err || typeof err.errors !== 'function' ? 0 : err.errors().length)",
  'a guard for cause(), on causes that are no errors':
    "[multi, { cause: 'text' }, { cause: () => root }].map((err) => typeof err.cause === 'function' && err.cause().message)",
  'a call with parentheses and comments':
    '[multi].map((err) => [(err.cause)(), (0, err).cause(/* why */), (err // why\n).cause()].map(String))',
  'a test for errors() by its presence':
    '[multi, root].map((err) => err.errors && err.errors().length)',
  'calls without new':
    "[require('verror')('a'), (VError)('b'), VError.SError('c'), (0, VError.WError)('d'), VError?.('e')].map((err) => err.message)",
  'a spread of the library': '({ ...VError }).fullStack(multi).includes("root")',
  'the rest of the library':
    '(() => { const { WError, ...rest } = VError; return rest.info(new WError({ info: { a: 1 } }, "m")); })()',
};

describe.each([['local'], ['plain', 'errors.js']])('--to %s', (to, local) => {
  it.each(Object.entries(PROGRAMS))('keeps %s', async (_, code) => {
    const before = new Function('require', `${PRELUDE}return ${code};`)(load);
    const source = `${PRELUDE}module.exports = ${code};`;
    const { project } = await migrate({ 'a.js': source }, to, { local });
    expect(load(join(project, 'a.js'))).toEqual(before);
  });
});

describe("a guard for verror's methods", () => {
  const shims = projectWithShims();
  const guards = `const isFunction = (value) => typeof value === 'function';
  const isLegacy = (err) => typeof err.cause === 'function';
  const messageOf = (err) => (err.cause ? [err.cause()?.message] : 'no method');
  module.exports = (err) => [
    typeof err.cause === 'function' ? [err.cause()?.message] : 'no method',
    typeof err.errors === 'function' ? err.errors().length : 'no method',
    isFunction(err.cause) ? [err.cause()?.message] : 'no method',
    !(err.errors instanceof Function) ? 'no method' : err.errors().length,
    isLegacy(err),
    isLegacy(err) && messageOf(err),
  ];`;
  const main = `${PRELUDE}const { wrapf, MultiError } = require('error');
    const others = [new Error('m', { cause: root }), new AggregateError([root]), { errors: { email: 1 } }];
    const own = [multi, new VError('m'), wrapf('m', root), MultiError.errorFromList([root, root])];
    console.log([...own, ...others].map(require('./guards')));`;

  it.each(['native', 'local'])('accepts the same errors after --to %s', async (to) => {
    const project = join(shims, to);
    writeFiles(project, { 'package.json': {}, 'guards.js': guards, 'main.js': main });
    const before = run(project, ['node', 'main.js']);
    expect((await migrate(project, to)).left).toEqual([]);
    expect(run(project, ['node', 'main.js'])).toBe(before);
    expect(await migrate(project, to)).toMatchObject({ changed: [], left: [] });
  });

  it('is listed after --to plain, where it has no class to test for', async () => {
    const code = "while (typeof err.cause === 'function') err = err.cause();";
    const { review, files } = await migrate({ 'a.js': PRELUDE + code }, 'plain');
    const line = files['a.js'].split('\n').findIndex((text) => text.startsWith('while')) + 1;
    expect(review).toContainEqual(expect.objectContaining({ kind: 'plain-guard', line }));
    expect(files['a.js']).toContain("=== 'function' || err.cause instanceof Error)");
  });
});

it.each([
  ['method-test', "f('cause' in err ? err.cause() : null);"],
  ['cause-key', "const hidden = ['jse_cause'];"],
  ['cause-key', 'expect(logged).toEqual({ id: 1, cause: null });'],
  ['method-test', 'err.cause.call(err);'],
  ['handed-on', 'register({ VError });'],
  ['handed-on', 'f(VError.bind(null, root));'],
])('lists as %s: %s', async (kind, code) => {
  const { review } = await migrate({ 'a.js': PRELUDE + code }, 'local');
  expect(review).toMatchObject([{ kind, line: 4 }]);
});

it.each([
  ['class A extends VError {} class B extends A { f() { super.cause(); } }', '`super`'],
  ['class A extends VError {} class B extends A { cause() {} }', 'its own `cause`'],
])('leaves %s', async (code, reason) => {
  const { left, files } = await migrate({ 'a.js': PRELUDE + code }, 'local');
  expect(files['a.js']).toContain(code);
  expect(left.map((site) => site.reason)).toContainEqual(expect.stringContaining(reason));
});

it.each([
  '(e: VError) => new VError({ cause: e.cause() }, "m")',
  '(e: VError) => new VError(e.cause(), "m")',
  '(e: VError) => new VError("m %s", e.cause()?.message).cause()',
  '(e: VError): Error => new VError(`why: ${e.cause()}`)',
  '(e?: VError) => new VError("m %s", e?.cause()!.message)',
  '() => (new VError("m") as any).cause().message',
  '(a?: Error, b?: Error) => new VError({ cause: a ?? b }, "m")',
  '(all: (Error | null)[], at: number) => new VError({ cause: all[at + 1] }, "m")',
])('--to plain converts %s in one run, to code that compiles', async (code) => {
  const { project, sites, files } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022' } },
      'a.ts': `import { VError } from 'verror';\nexport default ${code};`,
    },
    'plain',
  );
  expect([sites.plain, problemsIn(join(project, 'a.ts'), 'es2022')]).toEqual([1, []]);
  expect(files['a.ts']).not.toContain(')!.message');
  expect((await migrate(project, 'plain')).changed).toEqual([]);
});

it.each([
  "new VError('%j and %1j', { a: { b: { c: { d: 1 } } } }, { a: { b: { c: 1 } } }).message",
  "[255, null, undefined].map((n) => new VError('%x|%4x', n, n).message)",
  "new VError('%5s|%-5s|%05d|%ld', 'a', 'b', 4.5, 2).message",
  "(() => { const a = new VError(new Error('a'), 'b'); const b = new VError(new Error(a.message), 'c'); return b.message; })()",
  "((n = 0, cause = 'c') => { if (!n) return Object(new VError(new Error(++n), '%s %s', cause, n)); })().message",
  "((cause = new Error('a')) => new VError(cause /* why */, // because\n 'b').message)()",
  "((cause = new Error('a')) => ['name', 'message'].map((key) => new VError({ name: 'Busy', cause }, 'b')[key]))()",
  "['a', 'b'].map((text) => ((given) => new VError(given).message)(JSON.parse(`\"${text}\"`)))",
  "((inspect) => new VError('%j', inspect).message)([1])",
])('--to plain converts %s, which then runs with no library', async (code) => {
  const source = `const VError = require('verror');\nmodule.exports = ${code};`;
  const { project } = await migrate({ 'a.js': source }, 'plain');
  const before = new Function('VError', `return ${code};`)(load('verror'));
  expect(JSON.parse(run(project, ['node', '-p', "JSON.stringify(require('./a'))"]))).toEqual(
    before,
  );
});

it('--to plain lists a name and a format that it takes on trust, but only for calls on verror', async () => {
  const code =
    "exports.a = (text) => new VError(text);\nnew VError({ name: 'A' }, 'm');\nexports.b = (err) => new VError(err);";
  const { sites, review } = await migrate(
    { 'a.js': `const VError = require('verror');\n${code}` },
    'plain',
  );
  expect([sites.plain, review.map(({ kind }) => kind)]).toEqual([
    2,
    ['name', 'named', 'assumed-format', 'percent'],
  ]);
  const finished = { 'a.js': `const VError = require('verror/native');\n${code}` };
  expect((await migrate(finished, 'plain')).changed).toEqual([]);
});

it('--to plain keeps a cause that is given last', async () => {
  const source = "const VError = require('verror/native');\nnew VError('wrap', { cause: err });";
  expect((await migrate({ 'a.js': source }, 'plain')).files['a.js']).toBe(
    "new Error('wrap', { cause: err });",
  );
});

it.each([
  ['a.cts', 'nodenext', 0],
  ['a.ts', 'nodenext', 0],
  ['a.mts', 'nodenext', 1],
  ['a.ts', 'preserve', 1],
])('under verbatimModuleSyntax, %s for %s gets %i local modules', async (file, module, count) => {
  const { sites, left } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { module, verbatimModuleSyntax: true } },
      [file]: "import V = require('verror');\nnew V();",
    },
    'local',
  );
  expect([sites.local, left.length]).toEqual([count, 1 - count]);
});

it.each([
  ['{ "compilerOptions": { "strict": true,\n  "target": "es2021" } }', '\n  '],
  ['{"compilerOptions":{"target":"es2021"}}', ''],
  ['{\r\n\t"compilerOptions": {\r\n\t\t"target": "es2021", // why\r\n\t}\r\n}', '\r\n\t\t'],
])('adds `lib` to %j, and changes nothing else', async (config, space) => {
  const source = "import V from 'verror';\nexport default new V({ cause: e }, 'm');";
  const { files } = await migrate({ 'tsconfig.json': config, 'a.ts': source }, 'plain');
  const lib =
    '"lib": ["es2021", "dom", "webworker.importscripts", "scripthost", "dom.iterable", "dom.asynciterable", "es2022.error"],';
  expect(files['tsconfig.json']).toBe(config.replace('"target"', `${lib}${space}"target"`));
});

it.each(['', '// nothing', '{}', '{ "compilerOptions": {}, }'])(
  'adds `lib` to %j, which has no options',
  async (config) => {
    const source = "import V from 'verror';\nexport default new V({ cause: e }, 'm');";
    const { files } = await migrate({ 'tsconfig.json': config, 'a.ts': source }, 'plain');
    const parsed = load('typescript').parseConfigFileTextToJson('', files['tsconfig.json']);
    expect(parsed.config.compilerOptions.lib).toContain('es2022.error');
  },
);
