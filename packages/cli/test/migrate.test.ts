import { chmodSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MagicString from 'magic-string';
import { describe, expect, it, vi } from 'vitest';
import { load } from '../../../test/kit';
import { createProject } from '../../../test/kit/project';
import { causeway, installed, snapshot } from './causeway';
import { migrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const SIMPLE = `${REQUIRE}throw new VError('m');\n`;

describe('bytes that are not edited stay', () => {
  const source = (text) =>
    `#!/usr/bin/env node\r\n\t// ${text}\r\nvar V = require( "verror" ) ;\r\n\r\nthrow new V('${text} %s', x)`;
  const plain = (text) =>
    `#!/usr/bin/env node\r\n\t// ${text}\r\n\r\nthrow new Error(\`${text} \${x}\`)`;
  it.each([
    ['UTF-8', (text) => Buffer.from(text), 'é😀'],
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`), 'é'],
    ['Latin-1', (text) => Buffer.from(text, 'latin1'), 'é\xff'],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 'é'],
    ['UTF-16, big-endian', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), 'é'],
  ])('in %s, with the mode of the file', async (_, encode, text) => {
    const project = createProject({ 'package.json': {}, 'bin/tool': encode(source(text)) });
    chmodSync(join(project, 'bin/tool'), 0o750);
    await migrate(project, 'plain');
    expect(readFileSync(join(project, 'bin/tool'))).toEqual(encode(plain(text)));
    expect(statSync(join(project, 'bin/tool')).mode & 0o777).toBe(0o750);
  });
});

it('keeps to what git tracks, and follows no link', async () => {
  const outside = createProject({ 'other.js': SIMPLE });
  const project = createProject({
    'package.json': {},
    '.gitignore': 'build/\n*.min.js\n',
    'src/.gitignore': '!kept.min.js\n',
    ...Object.fromEntries(
      ['src/a.js', 'src/kept.min.js', 'a.min.js', 'build/a.js', 'node_modules/a/a.js'].map(
        (file) => [file, SIMPLE],
      ),
    ),
  });
  symlinkSync(outside, join(project, 'linked'));
  symlinkSync(join(outside, 'other.js'), join(project, 'link.js'));

  const named = await migrate(project, 'native', { paths: ['linked', 'link.js', 'build'] });
  expect([named.changed, named.skipped.map(({ file }) => file)]).toEqual([
    [],
    ['linked', 'link.js', 'build'],
  ]);
  expect((await migrate(project, 'native')).changed.map(({ file }) => file)).toEqual([
    'src/a.js',
    'src/kept.min.js',
  ]);
  expect(snapshot(outside)).toEqual({ 'other.js': SIMPLE });
});

it('reports what it cannot read, and goes on', async () => {
  const { changed, skipped, notes } = await migrate(
    { 'a.js': `${SIMPLE}(`, 'b.js': SIMPLE + ' '.repeat(2 ** 20), 'c.js': SIMPLE },
    'plain',
  );
  expect(changed.map(({ file }) => file)).toEqual(['c.js']);
  expect(skipped.toSorted((a, b) => a.file.localeCompare(b.file))).toEqual([
    { file: 'a.js', reason: expect.stringMatching(/does not parse.*\(3:1\)/) },
    { file: 'b.js', reason: expect.stringContaining('1 MiB') },
  ]);
  expect(notes.join()).not.toContain('can be removed');
});

it('gives the lines of the file as it is on disk', async () => {
  const files = {
    'package.json': {},
    'a.js': `${REQUIRE}const { WError } = VError;\nnew WError('a');\nnew VError(...args);\n`,
  };
  const dryRun = JSON.parse(
    causeway(createProject(files), ['migrate', '--to', 'plain', '--json']).stdout,
  );
  expect([dryRun.left[0].line, (await migrate(files, 'plain')).left[0].line]).toEqual([4, 3]);
});

it('says to swap first, names dependents that need a callable cause, and leaves an uncovered version', async () => {
  const tree = (version) => ({
    'a.js': SIMPLE,
    'package.json': { dependencies: { verror: '1', 'restify-errors': '5' } },
    ...installed({ verror: [version], 'restify-errors': ['5.0.0'] }),
  });
  expect(await migrate(tree('1.10.1'), 'native')).toMatchObject({
    notes: [expect.stringContaining('JSON'), expect.stringContaining('"causeway swap" first')],
    review: [{ kind: 'chain-reader', what: 'restify-errors@5.0.0' }],
  });
  expect(await migrate(tree('1.3.6'), 'native')).toMatchObject({
    changed: [],
    left: [{ reason: expect.stringContaining('1.3.6 is installed') }],
  });
});

it.each([
  ["require('verror-compat')", "require('verror-compat/native')"],
  ["import V from 'causeway/verror'", "import V from 'causeway/verror/native'"],
  ['var V; V = require(`verror`); new V()', 'var V; V = require(`verror/native`); new V()'],
  [
    "const v = __importDefault(require('verror')); new v.default()",
    "const v = __importDefault(require('verror/native')); new v.default()",
  ],
  ["export * from 'verror'", "export * from 'verror/native'"],
])('moves %s', async (before, after) => {
  expect((await migrate({ 'a.js': before }, 'native')).files['a.js']).toBe(after);
});

it('takes the default export of /native for a namespace that is called, under a bundler', async () => {
  const { files } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { moduleResolution: 'bundler' } },
      'a.ts': "import * as V from 'verror'; new V();",
    },
    'native',
  );
  expect(files['a.ts']).toBe("import V from 'verror/native'; new V();");
});

const subclass = (body, after = '') =>
  `${REQUIRE}function Sub(a) { ${body} }\nrequire('util').inherits(Sub, VError);\n${after}`;

it.each([
  ['a require of its own', "function f(require) { return require('verror'); }"],
  ['a string that is no import', "emitter.on('error', f); // require('verror')"],
  ['a variable that changes', "let V = require('verror'); V = other; new V()"],
  ['a patched library', `${REQUIRE}VError.info = f; new VError()`],
  ['an import() that is not awaited', "import('verror').then(f)"],
  ['a cause that is set later', `${REQUIRE}const w = new VError.WError('m'); w.cause(e);`],
  ['the same, on a variable that changes', `${REQUIRE}let w = new VError(); w.cause(e); w = 0;`],
  [
    'a subclass that sets it through `self`',
    subclass('VError.call(this); var s = this; s.cause(a);'),
  ],
  ['a subclass that sets its cause later', subclass("VError.call(this, 'm'); this.cause(a);")],
  [
    'a subclass with a cause of its own',
    subclass('VError.call(this);', 'Sub.prototype.cause = f;'),
  ],
  ['a malformed format', `${REQUIRE}new VError('a'); new VError('%s');`],
])('--to native leaves %s', async (_, source) => {
  expect((await migrate({ 'a.js': source }, 'native')).changed).toEqual([]);
});

it.each([
  "function f(err) { if (err) { err = new VError(err, 'm'); } err = g(); }",
  "function f(a, err) { err = g(); if (err !== null) return new VError(err, 'm'); }",
  "function f(err) { const made = ensureError(err); throw new VError(made, 'm'); }",
  "const made = createHttpError(); throw new VError(made, 'm');",
  "function f(err?: Error) { return new VError(err, 'm'); }",
])('--to plain takes the first argument for an error, and says so, in %s', async (body) => {
  const { sites, review } = await migrate(
    { 'a.ts': `import VError = require('verror');\n${body}` },
    'plain',
  );
  expect([sites.plain, review.map(({ kind }) => kind)]).toEqual([1, ['name', 'assumed-error']]);
});

it.each([
  ['an unguarded parameter', "function f(err) { return new VError(err, 'm'); }"],
  [
    'a parameter in the else branch',
    "function f(err) { if (err) g(); else return new VError(err, 'm'); }",
  ],
  [
    'a parameter that is assigned',
    "function f(err) { if (err) { err = g(); return new VError(err, 'm'); } }",
  ],
  [
    'a parameter that a loop assigns',
    "function f(err) { if (err) for (;;) { log(new VError(err, 'm')); err = g(); } }",
  ],
  [
    'a parameter that a callback reads later',
    "function f(err) { if (err) later(() => new VError(err, 'm')); err = null; }",
  ],
  ['an Error or a string', "function f(err: Error | string) { return new VError(err, 'm'); }"],
  ['a shadowed Error', "function f(Error) { return new VError('m'); }"],
  ['a class that a test expects', "assert.throws(() => { throw new VError('m'); }, VError);"],
  ['a field that only a VError has', "log(new VError('m').jse_shortmsg);"],
])('--to plain leaves %s on /native', async (_, body) => {
  const { sites, left } = await migrate(
    { 'a.ts': `import VError = require('verror');\n${body}` },
    'plain',
  );
  expect([sites.native, sites.plain, left[0].line]).toEqual([1, 0, 2]);
});

it.each([
  [
    "import V, { WError } from 'verror';\nnew V('a'); V.info(new WError('b'));",
    "import V from 'verror/native';\nnew Error('a'); V.info(new Error('b'));",
  ],
  [
    "import V, { info } from 'verror';\ninfo(new V('a'));",
    "import { info } from 'verror/native';\ninfo(new Error('a'));",
  ],
  [
    "var V = require('verror'), // why\n  b = 1;\nnew V('a');",
    "var  // why\n  b = 1;\nnew Error('a');",
  ],
  ["const V = require('verror');\n'use strict';\nnew V('a');", ";\n'use strict';\nnew Error('a');"],
  ["f()\nconst V = require('verror');\n[new V('a')]", "f()\n;\n[new Error('a')]"],
  ["const V = require('verror'); // why\nnew V('a');", "// why\nnew Error('a');"],
])('removes only what falls unused in %j', async (before, after) => {
  expect((await migrate({ 'a.js': before }, 'plain')).files['a.js']).toBe(after);
});

it.each([
  ['a type that the compiler lets null into', false, "(e: Error) => new VError(e, 'm')"],
  ['a cast', true, "(e: Error | null) => new VError(e as Error, 'm')"],
  ['an assertion', true, "(e?: Error) => new VError({ cause: e! }, 'm')"],
  [
    'what was caught',
    true,
    "(v: any) => { try { throw v; } catch (e: any) { return new VError({ cause: e }, 'm'); } }",
  ],
])('guards a cause that may be missing, in spite of %s', async (_, strict, code) => {
  const { files, sites } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { strict, target: 'es2022' } },
      'a.ts': `import { VError } from 'verror';\nexport default ${code};`,
    },
    'plain',
  );
  const exports = {};
  new Function(
    'exports',
    load('typescript').transpile(files['a.ts'], { target: 'es2022', module: 'commonjs' }),
  )(exports);
  const messages = [null, new Error('root')].map((cause) => exports.default(cause).message);
  expect([sites.plain, messages]).toEqual([1, ['m', 'm: root']]);
});

it.each([
  ["const TEXT = '100%%';", 'TEXT'],
  ["const TEXT = '100%%';", '`at ${TEXT}`'],
  ["const TEXTS = { full: '100%%' };", 'TEXTS.full'],
  ["import { TEXT } from './texts';", "'at ' + TEXT"],
  ["const text = () => '100%%';", 'text()'],
])('--to plain leaves a format whose %% comes from %s %s', async (declaration, format) => {
  const { sites, left } = await migrate(
    {
      'texts.js': "export const TEXT = '100%%', OTHER = 'other';",
      'a.js': `import VError from 'verror';\nimport { OTHER } from './texts';\n${declaration}\nnew VError(${format});\nnew VError(OTHER);`,
    },
    'plain',
  );
  expect([sites.plain, left]).toMatchObject([1, [{ reason: expect.stringContaining('`%%`') }]]);
});

it('writes nothing if one file would not parse once it is rewritten', async () => {
  const project = createProject({ 'package.json': {}, 'a.js': SIMPLE, 'b.js': SIMPLE });
  const before = snapshot(project);
  vi.spyOn(MagicString.prototype, 'toString').mockReturnValue('(');
  await expect(migrate(project, 'native')).rejects.toThrow(/a\.js would not parse/);
  expect(snapshot(project)).toEqual(before);
});

it('asks the checker what an argument is', async () => {
  const lines = [
    [
      "if (isError(r)) throw new VError(r, 'load');",
      'if (isError(r)) throw new Error(`load: ${r.message}`, { cause: r });',
    ],
    ['f(new VError(`no ${text}`));', 'f(new Error(`no ${text}`));'],
    ['f(new VError(text));', 'f(new Error(text));'],
    [
      'f(new VError(x.message ?? JSON.stringify(x)));',
      'f(new Error(x.message ?? JSON.stringify(x)));',
    ],
    [
      "f(new VError('%d in %x', text.length, n));",
      'f(new Error(`${text.length} in ${n.toString(16)}`));',
    ],
    [
      "try {} catch (e) { f(new VError(e, 'm')); }",
      'try {} catch (e) { f(new Error(`m: ${(e as Error).message}`, { cause: e })); }',
    ],
    ['f(new VError(msg));', 'f(new Error(`${msg}`));'],
    ['let last: VError | undefined;', 'let last: Error | undefined;'],
    ["f(new VError(r as any, 'm'));", "f(new VError(r as any, 'm'));"],
  ];
  const file = (specifier, side) =>
    `import { VError } from '${specifier}';\nimport { isError } from '@/guards';\n` +
    `export function g(r: string | Error, text: string, n: number, x: any, msg: unknown) {\n${lines.map((line) => line[side]).join('\n')}\n}`;
  const { files } = await migrate(
    {
      'tsconfig.json': { compilerOptions: { strict: true, paths: { '@/*': ['./lib/*'] } } },
      'lib/guards.ts': 'export const isError = (r: unknown): r is Error => r instanceof Error;',
      'a.ts': file('verror', 0),
    },
    'plain',
  );
  expect(files['a.ts']).toBe(file('verror/native', 1));
});

it('holds back only what a blocker can reach, and shows every blocker at once', async () => {
  const classTest = `${REQUIRE}if (e instanceof VError) f();\n`;
  const { blockers, held, files, notes } = await migrate(
    {
      'package.json': { workspaces: ['*'] },
      'app/package.json': { name: 'app', dependencies: { base: '*' } },
      'app/a.js': classTest,
      'base/package.json': { name: 'base' },
      'base/a.js': SIMPLE,
      'lone/package.json': { name: 'lone', dependencies: { verror: '1' } },
      'lone/a.js': SIMPLE,
      'tested/package.json': { name: 'tested' },
      'tested/seen.js': SIMPLE,
      'tested/unseen.js': SIMPLE,
      'tested/a.test.js': `require('./seen');\n${classTest}expect(f).toThrow(VError);`,
    },
    'plain',
  );
  expect(blockers.map(({ file, line, holds }) => [file, line, holds])).toEqual([
    ['app/a.js', 2, 1],
    ['tested/a.test.js', 3, 1],
    ['tested/a.test.js', 4, 1],
  ]);
  expect(held).toBe(2);
  expect(
    Object.keys(files)
      .filter((file) => files[file].includes('new Error'))
      .sort(),
  ).toEqual(['lone/a.js', 'tested/unseen.js']);
  expect(notes.at(-1)).toContain('(cd lone && npm remove verror)');
});

it.each([
  ['an alias', { 'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./*'] } } } }, '~/errors'],
  ['`imports`', { 'package.json': { imports: { '#errors': './errors.js' } } }, '#errors'],
  ['`exports`', { 'package.json': { name: 'a', exports: { './e': './errors.js' } } }, 'a/e'],
])('finds a class test behind %s', async (_, files, specifier) => {
  const { blockers } = await migrate(
    {
      ...files,
      'errors.js': "export { VError as AppError } from 'verror';",
      'a.js': SIMPLE,
      'b.js': `import { AppError } from '${specifier}';\nf(e instanceof AppError);`,
    },
    'plain',
  );
  expect(blockers).toMatchObject([{ file: 'b.js', line: 2, holds: 1 }]);
});

it("formats a file with the project's Prettier, only if it passed before", async () => {
  const long = `new VError(cause, '${'word '.repeat(8)}');\n`;
  const source = `const cause = new TypeError();\n${REQUIRE}throw ${long}`;
  const project = createProject({
    'package.json': { prettier: { singleQuote: true } },
    'a.js': source,
    'b.js': `f( );\n${source}`,
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(dirname(load.resolve('prettier')), join(project, 'node_modules/prettier'));
  const { files } = await migrate(project, 'plain');
  expect(files['a.js']).toMatch(/new Error\(`.*`, \{\n {2}cause,\n\}\);/);
  expect(files['b.js']).toMatch(/^f\( \);[^]*`, \{ cause \}\);/);
});

it("--short-messages leaves the cause's text out, unless there is no other", async () => {
  const source = `${REQUIRE}try {} catch (e) { f(new VError(e, 'read %s', file), new VError(e)); }`;
  expect((await migrate({ 'a.js': source }, 'plain', { shortMessages: true })).files['a.js']).toBe(
    'try {} catch (e) { f(new Error(`read ${file}`, { cause: e }), new Error(e.message, { cause: e })); }',
  );
});

it('--check fails while there is something to convert', async () => {
  const project = createProject({ 'package.json': {}, 'a.js': SIMPLE });
  const check = () => causeway(project, ['migrate', '--to', 'plain', '--check']).status;
  expect([check(), snapshot(project)['a.js']]).toEqual([1, SIMPLE]);
  await migrate(project, 'plain');
  expect(check()).toBe(0);
});

it('keeps the import of a local module that does something', async () => {
  const errors = "install();\nexport { VError } from 'verror';";
  const { files } = await migrate(
    { 'errors.js': errors, 'a.js': "import { VError } from './errors.js';\nnew VError('a');" },
    'plain',
  );
  expect(files['a.js']).toBe("import './errors.js';\nnew Error('a');");
});

it('needs a target and paths that exist', () => {
  const project = createProject({ 'package.json': {} });
  expect(causeway(project, ['migrate']).stderr).toContain('--to');
  expect(causeway(project, ['migrate', '--to', 'plain', 'absent'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent does not exist'),
  });
});
