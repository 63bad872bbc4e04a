// What the report says the user will meet, and do next.
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { describe, expect, it } from 'vitest';
import { installed } from './causeway';
import { loadLocalModule } from './local-module';
import { migrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const WRAPS = `${REQUIRE}try {} catch (err) { throw new VError(err, 'save'); }`;
const placesOf = ({ review }, wanted) =>
  review.filter(({ kind }) => kind === wanted).map(({ file }) => file);

it.each(['local', 'native', 'plain'])('--to %s names pino first', async (to) => {
  const manifest = { name: 'app', version: '1.0.0', dependencies: { pino: '10' } };
  const { review } = await migrate({ 'package.json': manifest, 'a.js': WRAPS }, to);
  expect(review[0]).toMatchObject({ kind: 'pino', file: 'package.json' });
});

describe.each([
  ['6.0.0', false],
  ['7.0.0', true],
])('with pino-std-serializers %s', (version, hasErrWithCause) => {
  const { errWithCause, ...older } = pino.stdSerializers;
  const installedPino = { stdSerializers: hasErrWithCause ? { ...older, errWithCause } : older };
  const LOGGERS = {
    pino: (options, stream) => pino(options, stream),
    'pino-http': (options, stream) => pinoHttp(options, stream).logger,
  };

  it.each(Object.keys(LOGGERS))('the option that it prints mends the log of %s', async (name) => {
    const { review } = await migrate(
      {
        'package.json': { dependencies: { [name]: '*' } },
        ...installed({
          [name]: ['8.7.0', { 'pino-std-serializers': '*' }],
          'pino-std-serializers': [version],
        }),
        'a.js': WRAPS,
      },
      'local',
    );
    const advised = new Function('pino', `return { ${review[0].what.split('option: ')[1]} };`);
    const root = Object.assign(new Error('disk full'), { code: 'ENOSPC' });
    const lines = [];
    const log = LOGGERS[name](advised(installedPino), { write: (line) => lines.push(line) });
    log.error({ err: new (loadLocalModule())(root, 'save') });
    expect(JSON.parse(lines[0]).err).toMatchObject({
      message: 'save: disk full',
      stack: expect.stringContaining('VError: save'),
    });
    expect(lines[0].includes('ENOSPC')).toBe(hasErrWithCause);
  });
});

it.each([
  [{ 'test/a.js': WRAPS }, ['test/a.js']],
  [{ 'test/a.js': WRAPS, 'lib/a.js': WRAPS }, []],
])("says of %j that these may test verror's own errors: %j", async (files, listed) => {
  expect(placesOf(await migrate(files, 'local'), 'tests-only')).toEqual(listed);
});

it('says when the module imports util', async () => {
  const { notes } = await migrate({ 'a.js': `${REQUIRE}new VError('%j', a);` }, 'local');
  expect(notes).toContainEqual(expect.stringContaining('breaks a build for browsers'));
});

it.each([
  ['^30.0.0', ['a.test.js']],
  ['^29.7.0', []],
])('with Jest %s, lists the snapshot tests %j', async (jest, listed) => {
  const files = {
    'package.json': { devDependencies: { jest } },
    'a.js': WRAPS,
    'a.test.js': 'expect(save).toThrowErrorMatchingSnapshot();',
  };
  expect(placesOf(await migrate(files, 'local'), 'snapshot-cause')).toEqual(listed);
});

it.each([
  [WRAPS, true],
  [`${WRAPS}\nnew VError({ name: 'A' }, 'm');`, true],
  [`${WRAPS}\nnew VError({ info: {} }, 'm');`, false],
  [`${WRAPS}\nnew VError(unknown, 'm');`, false],
  [`${WRAPS}\nVError.fullStack(err);`, false],
  [`${WRAPS}\nerr.name === 'VError';`, false],
  [`${WRAPS}\nexports.VError = VError;`, false],
])('says that --to plain needs no module for %j: %s', async (source, isSaid) => {
  const { notes } = await migrate({ 'a.js': source }, 'local');
  expect(notes.some((note) => note.startsWith('--to plain'))).toBe(isSaid);
  const { files } = await migrate({ 'a.js': source }, 'plain');
  expect(!files['a.js'].includes('require(')).toBe(isSaid);
});

it.each([
  ['index.js', ['package.json']],
  ['bin/tool.js', ['package.json']],
  ['__tests__/a.js', []],
  ['src/a.test.js', []],
  ['scripts/a.js', []],
])('after a change to %s, advises a breaking release of %j', async (file, listed) => {
  const files = { 'package.json': { name: 'lib', version: '1.0.0' }, [file]: WRAPS };
  expect(placesOf(await migrate(files, 'local'), 'published')).toEqual(listed);
});

it.each([
  ["import VError from 'npm:verror@1';", false],
  ["require.resolve('verror');", false],
  ["/** @type {import('verror').Options} */", false],
  ['err.cause(other);', false],
  ["// const VError = require('verror');", true],
  ['/**\n * A thin layer on "verror"\n */', true],
])('beside %s, prints the command that removes verror: %s', async (code, isPrinted) => {
  const manifest = { dependencies: { verror: '1' } };
  const { notes } = await migrate(
    { 'package.json': manifest, 'a.js': WRAPS, 'b.js': code },
    'local',
  );
  expect(notes.at(-1)).toMatch(
    isPrinted ? /npm remove verror$/ : /^Keep verror for now.*: b\.js:1\./,
  );
});

it('says of a file that is nested too deeply that it is', async () => {
  const deep = `${REQUIRE}${'['.repeat(50_000)}${']'.repeat(50_000)};`;
  expect((await migrate({ 'a.js': deep }, 'local')).skipped).toEqual([
    { file: 'a.js', reason: 'its code is nested too deeply to be read' },
  ]);
});

it.each([
  [{ dependencies: { zerr: '1.0.4' } }, true],
  [{ dependencies: { zerr: 'npm:zerr-compat@^0.4.0' } }, false],
  [{ dependencies: { zerr: 'npm:zerr-compat' } }, false],
  [{ devDependencies: { zerr: 'npm:zerr-compat' }, peerDependencies: { zerr: '1' } }, true],
])('with %j, warns that the users of a package get the original: %s', async (fields, warns) => {
  const manifest = { name: 'lib', version: '1.0.0', ...fields };
  const { notes } = await migrate(
    { 'package.json': manifest, 'a.js': "require('zerr')('A');" },
    'native',
  );
  expect(notes.join().includes('its users get the original')).toBe(warns);
});
