// What a run over some paths leaves alone, and what it says of that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  createProject,
  projectWithOriginals,
  projectWithShims,
  run,
  writeFiles,
} from '../../../../test/kit/project';
import { migrate, outputOfMigrate } from '../run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const MAKER = `${REQUIRE}module.exports = () => new VError({ cause: new Error('inner') }, 'outer');\n`;
const READERS_FIRST = 'causeway migrate --to native --readers-only --write';

describe.each([
  ['native', 'err.cause();', READERS_FIRST],
  ['local', "if (typeof err.cause === 'function') f();", READERS_FIRST],
  ['plain', 'err.cause();', 'causeway migrate --to plain --readers-only --write'],
  ['native', 'err.cause.call(err);', 'Change that line'],
  ['native', "const c = err.cause; if (typeof c === 'function') f();", 'Change that line'],
  ['native', 'const { cause } = err; cause.call(err);', 'Change that line'],
  ['native', 'err.cause(other);', 'Change that line'],
  ['native', "jest.mock('verror');", 'Name these files in one run'],
  ['native', "assert.deepStrictEqual(err, new (require('verror'))('m'));", 'in one run'],
  ['local', "err instanceof require('verror');", 'Go by /native first'],
  ['local', 'err instanceof errors.VError;', 'Go by /native first'],
  ['local', "require('verror').info(err);", 'Go by /native first'],
  ['plain', "err.name === 'VError';", 'Go by /native first'],
])('--to %s, with %s outside the paths', (to, code, advice) => {
  it('leaves the maker, and names the line and the way on', async () => {
    const files = { 'make.js': MAKER, 'other.js': `\n${code}` };
    const { changed, left } = await migrate(files, to, { paths: ['make.js'] });
    const cure = expect.stringContaining(advice);
    expect(changed).toEqual([]);
    expect(left).toMatchObject([
      { file: 'make.js', line: 1, reason: expect.stringContaining('other.js:2'), advice: cure },
      { file: 'other.js', line: 2, advice: cure },
    ]);
  });
});

it.each([
  [
    'a call of errors(), where it makes no MultiError',
    { 'b.js': `${REQUIRE}new VError.MultiError(all); err.errors();` },
  ],
  ["a call on the other file's own error", { 'b.js': `${REQUIRE}new VError('m').cause();` }],
  [
    "a call of some other class's method",
    { 'b.js': 'class Suit { cause() {} } new Suit().cause();' },
  ],
  ['a reader of both forms', { 'b.js': "f(typeof e.cause === 'function' ? e.cause() : e.cause);" }],
  [
    'an alias that takes both forms',
    { 'b.js': "const { cause } = e; f(typeof cause === 'function' ? cause.call(e) : cause);" },
  ],
  ['a test that never loads it', { 'b.test.js': 'err.cause();' }],
  [
    'a test of the very form',
    { 'b.test.js': "require('./make'); expect(typeof err.cause).toBe('function');" },
  ],
  [
    'a class test and a helper',
    { 'b.js': `${REQUIRE}f(err instanceof VError, VError.info(err));` },
  ],
])('--to native moves a file in spite of %s', async (_, others) => {
  const { changed } = await migrate({ 'make.js': MAKER, ...others }, 'native', {
    paths: ['make.js'],
  });
  expect(changed.map(({ file }) => file)).toEqual(['make.js']);
});

it("holds a maker for a template that it can't parse", async () => {
  const files = { 'make.js': MAKER, 'App.vue': '<p>\n{{ err.cause() }}</p>' };
  const { changed, left } = await migrate(files, 'native', { paths: ['make.js'] });
  expect([changed, left[0]]).toMatchObject([[], { file: 'App.vue', line: 2 }]);
});

it('names the root in the command, where it is run from a folder below', async () => {
  const project = createProject({
    'package.json': {},
    'lib/make.js': MAKER,
    'b.js': 'err.cause();',
  });
  const { left } = await migrate(join(project, 'lib'), 'native');
  expect(left[0].advice).toContain('causeway migrate .. --to native --readers-only');
});

it('holds a file for the class test of another file that is held', async () => {
  const { changed } = await migrate(
    {
      'src/batch.js': `${REQUIRE}new VError.MultiError(all);\nerr instanceof VError;`,
      'src/make.js': MAKER,
      'read.js': 'err.errors();',
    },
    'local',
    { paths: ['src'] },
  );
  expect(changed).toEqual([]);
});

it('--readers-only needs no shim, changes no import, and is done after one run', async () => {
  const project = projectWithOriginals({
    'make.js': MAKER,
    'main.js': `const err = require('./make')();
      console.log(typeof err.cause === 'function' && err.cause().message);`,
  });
  const { changed, review, notes } = await migrate(project, 'native', { readersOnly: true });
  expect([changed.map(({ file }) => file), review]).toEqual([['main.js'], []]);
  expect(notes).toEqual([expect.stringContaining('any order, with "causeway swap", and then')]);
  expect(run(project, ['node', 'main.js'])).toBe('inner\n');
  expect((await migrate(project, 'native', { readersOnly: true })).changed).toEqual([]);
});

it('mends a guard whose calls an earlier release rewrote without it', async () => {
  const { project } = await migrate({ 'make.js': MAKER }, 'local');
  const root = `const VError = require('./errors');
    let err = require('./make')();
    while (typeof err.cause === 'function' && VError.causeOf(err)) err = VError.causeOf(err);
    console.log(err.message);`;
  const { files } = await migrate(project, 'local');
  const mended = await migrate({ ...files, 'main.js': root }, 'local');
  expect(run(mended.project, ['node', 'main.js'])).toBe('inner\n');
});

it.each([
  ["'use strict';\nf(err.cause());\n", /^'use strict';\n\n\/\/ `cause`[^]*\}\n\nf\(causeOf/],
  [
    'var a = require("a")\nf(err.cause())\n',
    /^var a.*\n\n\/\/.*\n.*\n {2}var cause = err.cause\n.*"function"/,
  ],
  [
    '// @ts-check\nf(err.cause());',
    /^\/\/ @ts-check\nf\(causeOf\(err\)\);\n\n\/\/.*\n\/\*\* @param/,
  ],
  ['#!/usr/bin/env node\nf(err.cause());\n', /^#!.*\nf\(causeOf/],
])('puts the helper of %j where it is in no way', async (text, expected) => {
  const { files } = await migrate({ 'make.js': MAKER, 'a.js': text }, 'native', {
    readersOnly: true,
  });
  expect(files['a.js']).toMatch(expected);
});

it('a dry run says what would be, and prints no command that is not yet safe', async () => {
  const project = createProject({
    'package.json': { dependencies: { verror: '1' } },
    'make.js': MAKER,
  });
  const dryRun = await outputOfMigrate(project, { to: 'local' });
  expect(dryRun).toContain('After --write, no file would import verror.');
  expect(dryRun).not.toMatch(/npm remove|any more/);
  await migrate(project, 'local');
  expect(await outputOfMigrate(project, { to: 'local' })).toContain('npm remove verror');
});

describe('in TypeScript', () => {
  const shims = projectWithShims();
  const IMPORT = "import VError from 'verror';\n";
  const projectWith = (name, code) => {
    writeFiles(join(shims, name), {
      'package.json': {},
      'tsconfig.json': {
        compilerOptions: { strict: true, esModuleInterop: true, types: [], lib: ['es2020'] },
      },
      'make.ts': `${IMPORT}export const make = () => new VError('m');\nconst wrong: number = '';`,
      'use.ts': `${IMPORT}import { make } from './make';\n${code}`,
    });
    return join(shims, name);
  };

  it.each(['native', 'local', 'plain'])(
    '--to %s leaves a file whose errors meet an inferred type',
    async (to) => {
      const project = projectWith(to, "let last = new VError('x');\nlast = make();");
      const { changed, left } = await migrate(project, to, { paths: ['make.ts'] });
      expect([changed, left]).toMatchObject([
        [],
        [
          { file: 'make.ts', reason: expect.stringContaining('use.ts:4 would no longer compile') },
          { file: 'use.ts', line: 4 },
        ],
      ]);
    },
  );

  it('moves a file in spite of an error that the compiler had already', async () => {
    const { changed } = await migrate(projectWith('old', 'make();'), 'native', {
      paths: ['make.ts'],
    });
    expect(changed).toHaveLength(1);
  });

  it('--readers-only keeps the class in a union that `instanceof` narrows', async () => {
    const code = '(e: VError | string) => (e instanceof VError ? e.message : e.toUpperCase());';
    expect(
      (await migrate(projectWith('union', code), 'native', { readersOnly: true })).changed,
    ).toEqual([]);
  });
});

describe('the function that a reader gets', () => {
  const READER = 'module.exports = (err) => err.cause();\n';
  const JEST = { jest: { coverageThreshold: { global: { branches: 100 } } } };
  const C8 = { scripts: { test: 'c8 --100 mocha' } };

  it.each([
    ['Jest', JEST, 'read.js', ['/* istanbul ignore next */']],
    ['c8', C8, 'read.js', ['/* c8 ignore start */', '/* c8 ignore stop */']],
    ['a test', JEST, 'read.test.js', []],
    ['no threshold', {}, 'read.js', []],
  ])(
    'is hidden from coverage only where that has a threshold: %s',
    async (_, manifest, file, hints) => {
      const files = { 'package.json': JSON.stringify(manifest), 'make.js': MAKER, [file]: READER };
      const { changed } = await migrate(files, 'native', { readersOnly: true });
      expect(changed[0].diff).toContain('function causeOf');
      expect(changed[0].diff.match(/\/\*.*\*\//g) ?? []).toEqual(hints);
    },
  );
});

it("hides a guard's new operand from a coverage threshold, and only once", async () => {
  const project = createProject({
    'package.json': { jest: { coverageThreshold: { global: { branches: 100 } } } },
    'make.js': MAKER,
    'read.js': "module.exports = (err) => (typeof err.cause !== 'function' ? 0 : 1);\n",
  });
  for (let round = 0; round < 2; round++) {
    await outputOfMigrate(project, { to: 'native', readersOnly: true, write: true });
    expect(readFileSync(join(project, 'read.js'), 'utf8')).toContain(
      "(typeof err.cause !== 'function' && /* istanbul ignore next */ !hadCauseMethod(err) ? 0 : 1)",
    );
  }
});

it.each([
  ['a site becomes plain', "new VError('m');", ['make.js', 'read.js']],
  ['every site has to stay', "new VError({ info: { id: 1 } }, 'm');", []],
])('--to plain from /native widens a guard only if it must: %s', async (_, site, expected) => {
  const files = {
    'make.js': `const VError = require('verror/native');\n${site}`,
    'read.js': "exports.hasCause = (err) => typeof err.cause === 'function';",
  };
  const { changed } = await migrate(files, 'plain');
  expect(changed.map(({ file }) => file)).toEqual(expected);
});
