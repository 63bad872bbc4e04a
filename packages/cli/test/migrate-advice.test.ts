// What the report says the user will meet, and do next.
import pino from 'pino';
import { expect, it } from 'vitest';
import { REASONS } from '../src/migrate/read/review-kinds';
import { loadLocalModule } from './local-module';
import { migrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const WRAPS = `${REQUIRE}try {} catch (err) { throw new VError(err, 'save'); }`;
const placesOf = ({ review }, wanted) =>
  review.filter(({ kind }) => kind === wanted).map(({ file }) => file);

it.each(['local', 'native', 'plain'])('--to %s names pino first', async (to) => {
  const manifest = { name: 'app', version: '1.0.0', dependencies: { pino: '10' } };
  const { review } = await migrate({ 'package.json': manifest, 'a.js': WRAPS }, to);
  expect(review[0]).toMatchObject({ kind: 'pino', file: 'package.json', what: 'pino' });
});

it("the option that it prints mends pino's message", () => {
  const err = new (loadLocalModule())(new Error('disk full'), 'save');
  const messageWith = (options) => {
    const lines = [];
    pino(options, { write: (line) => lines.push(JSON.parse(line)) }).error({ err });
    return lines[0].err.message;
  };
  const advised = new Function('pino', `return { ${REASONS.pino.split('option: ')[1]} };`)(pino);
  expect([{}, advised].map(messageWith)).toEqual(['save: disk full: disk full', 'save: disk full']);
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
  [`${WRAPS}\nnew VError({ name: 'A' }, 'm');`, false],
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
