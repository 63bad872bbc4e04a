import { expect, it } from 'vitest';
import { createProject, writeFiles } from '../../../test/kit/project';
import { installed, snapshot } from './causeway';
import { causewayInProcess as causeway } from './in-process';

const REQUIRE = "const VError = require('verror');\n";
const APP = {
  'package.json': { dependencies: { verror: '1' } },
  ...installed({ verror: ['0.5.0', {}, { name: 'verror-compat' }] }),
  'db/query.js': `${REQUIRE}new VError('a');\nclass B extends VError {}`,
  'web/page.js': "const VError = require('verror/native');\nnew VError('a');",
  'log.js': "if (typeof err.cause === 'function')\n  f(err.cause());",
};
const statusOf = async (project, ...args) =>
  JSON.parse((await causeway(project, ['status', '--json', ...args])).stdout);

it('counts the files, sites and reads of each library, and only reads', async () => {
  const project = createProject({ ...APP, 'old.js': "require('zerr')('A');" });
  const before = snapshot(project);
  const { libraries, files, legacyFiles } = await statusOf(project);
  const counts = (legacy, native = 0) => ({ legacy, native, local: 0 });
  expect([legacyFiles, libraries]).toEqual([
    2,
    [
      { name: 'verror', files: counts(1, 1), sites: counts(2, 1), reads: 2, modules: [] },
      { name: 'zerr', files: counts(1), sites: counts(1), reads: 0, modules: [] },
    ],
  ]);
  expect(files).toMatchObject([
    { file: 'db/query.js', library: 'verror', imports: ['legacy'], sites: counts(2) },
    { file: 'log.js', imports: [], reads: [{ line: 1 }, { line: 2, method: 'cause' }] },
    { file: 'old.js', library: 'zerr' },
    { file: 'web/page.js', imports: ['native'] },
  ]);
  expect((await causeway(project, ['status'])).stdout).toMatch(
    /^verror\n {2}on the legacy API +1 file, 2 sites\n[^]*2 reads still need the method: log.js:1, log.js:2\n[^]*\nNext: .*\n$/,
  );
  expect(snapshot(project)).toEqual(before);
});

it('ends with a step that leads on, until nothing is left', async () => {
  const project = createProject(APP);
  const commands = [];
  for (let round = 0; round < 3; round++) {
    const [, command] = /"causeway (.*?)"/.exec((await statusOf(project)).next);
    commands.push(command);
    await causeway(project, command.split(' '));
  }
  expect(commands).toEqual([
    'migrate --to native --readers-only --write',
    'migrate db --to native --write',
    'migrate --to local --write',
  ]);
  expect(await statusOf(project)).toMatchObject({
    libraries: [{ files: { local: 2 }, sites: { local: 3 }, reads: 0, modules: ['db/errors.js'] }],
    next: expect.stringContaining('npm remove verror'),
  });
  writeFiles(project, { 'package.json': {} });
  expect((await statusOf(project)).next).toBe('Nothing is left to do.');
});

it.each([
  ["a use that migrate can't convert", { 'a.js': `${REQUIRE}VError.info = f;` }],
  ['a file that does not parse', { 'a.js': `${REQUIRE}(` }],
  ['a template', { 'App.vue': "<script>import VError from 'verror';</script>" }],
  ['a file that is too large', { 'a.js': REQUIRE + ' '.repeat(2 ** 20) }],
  ['an entry of error 7', { 'a.js': "require('error/typed');" }],
])('--max counts %s', async (_, more) => {
  const project = createProject({ ...APP, ...more });
  expect((await causeway(project, ['status', '--max', '2'])).status).toBe(0);
  expect(await causeway(project, ['status', '--max', '1'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('2 files import a legacy API. --max allows 1.'),
  });
});

it.each(['-1', 'many', '1.5'])('refuses --max %s', async (max) => {
  expect(await causeway(createProject(APP), ['status', `--max=${max}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give a number of files'),
  });
});

it('a folder named status can still be scanned', async () => {
  const files = { 'status/package.json': { name: 'health' } };
  const [alone, inApp] = [createProject(files), createProject({ ...APP, ...files })];
  const { stdout } = await causeway(inApp, ['scan', 'status', '--json']);
  expect((await causeway(inApp, ['./status', '--json'])).stdout).toBe(stdout);
  expect((await causeway(inApp, ['status', '--json', '--check'])).stdout).toBe(stdout);
  expect(Object.keys(await statusOf(alone))).toEqual(Object.keys(JSON.parse(stdout)));
  expect(await statusOf(inApp)).toHaveProperty('legacyFiles', 1);
});
