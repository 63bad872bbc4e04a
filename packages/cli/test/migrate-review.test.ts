import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, REPOSITORY, run, tsc } from '../../../test/kit/project';
import { causeway, installed } from './causeway';
import { migrate, outputOfMigrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const listed = ({ review }, kind) =>
  review
    .filter((item) => item.kind === kind)
    .map(({ file, line, what }) => `${file}:${line} ${what}`);

it('--to native lists what can answer differently', async () => {
  const result = await migrate(
    {
      'package.json': {
        name: 'lib',
        version: '1.0.0',
        dependencies: { pino: '9', reader: '1', verror: '1' },
      },
      ...installed({ pino: ['9.0.0'], reader: ['1.0.0', { verror: '1' }], verror: ['1.10.1'] }),
      'a.js': `${REQUIRE}const made = new VError('m');\nVError.hasCauseWithName(e, 'N');\nJSON.stringify(made);\nlog({ ...err });\nerr.info;`,
      'a.test.js': "jest.mock('verror', () => f);",
      '__snapshots__/a.test.js.snap': '\nexports[`a`] = `[VError: m]`;',
    },
    'native',
  );
  expect(result.review.map(({ kind, file, line }) => `${kind} ${file}:${line}`)).toEqual([
    'mock a.test.js:1',
    expect.stringMatching(/^pino package.json/),
    'serialized a.js:4',
    'serialized a.js:5',
    expect.stringMatching(/^logger package.json/),
    expect.stringMatching(/^chain-reader package.json/),
    expect.stringMatching(/^published package.json/),
    'snapshot __snapshots__/a.test.js.snap:2',
    'helper a.js:3',
    'info-field a.js:6',
  ]);
  expect(listed(result, 'logger')[0]).toContain('the recipe "pino"');
  expect(listed(result, 'chain-reader')[0]).toContain('reader@1.0.0');
  expect(result.files['a.test.js']).toBe("jest.mock('verror/native', () => f);");
});

it('--to plain lists what it assumes and what it drops, and says each reason once', async () => {
  const source = `${REQUIRE}try {} catch (e) {\nf(new VError(e));\nf(new VError(\`a \${b}\`));\nf(new VError(\`c \${d}\`));\nf(new VError('m', e));\n}`;
  const project = createProject({ 'package.json': {}, 'a.js': source });
  const { stdout } = causeway(project, ['migrate', '--to', 'plain']);
  expect(stdout.match(/Such a `%` is now/g)).toHaveLength(1);
  expect(
    (await migrate(project, 'plain')).review.map(({ kind, line }) => `${kind} ${line}`),
  ).toEqual([
    'name 2',
    'assumed-error 2',
    'percent 3',
    'percent 4',
    'unprinted 5',
    'leading-colon 2',
  ]);
});

const WRAP = "import VError from 'verror';\nexport const f = (e: Error) => new VError(e, 'm');";

it('edits the tsconfig that sets the library, and only one that lacks a cause', async () => {
  const result = await migrate(
    {
      'base.json': '{\n"compilerOptions": {\n"lib": ["es2020"] /* why */ } }',
      'old/tsconfig.json': { extends: '../base.json' },
      'old/a.ts': WRAP,
      'new/tsconfig.json': { compilerOptions: { target: 'es2022' } },
      'new/a.ts': WRAP,
    },
    'plain',
  );
  expect(result.changed.map(({ file }) => file)).toEqual(['base.json', 'new/a.ts', 'old/a.ts']);
  expect(result.files['base.json']).toBe(
    '{\n"compilerOptions": {\n"lib": ["es2020", "es2021.promise", "es2022.error"] /* why */ } }',
  );
  expect(listed(result, 'tsconfig-lib')).toEqual([expect.stringContaining('base.json:3')]);
});

it('takes no library from a package that inherits the tsconfig and has a later target', async () => {
  const { changed } = await migrate(
    {
      'base.json': { compilerOptions: { target: 'es2017' } },
      'old/tsconfig.json': { extends: '../base.json' },
      'old/a.ts': WRAP,
      'new/tsconfig.json': { extends: '../base.json', compilerOptions: { target: 'es2023' } },
      'new/a.ts': '',
    },
    'plain',
  );
  expect(changed.map(({ file }) => file)).toEqual(['old/tsconfig.json', 'old/a.ts']);
});

it.each(['es5', 'es2017'])(
  'writes a `lib` that compiles on TypeScript 4.8, for %s',
  async (target) => {
    const { project, sites } = await migrate(
      {
        'package.json': { devDependencies: { typescript: '~4.8.0' } },
        'tsconfig.json': { compilerOptions: { target, types: [], noEmit: true } },
        'a.ts': `${WRAP}\ndocument.title;`,
      },
      'plain',
    );
    expect([sites.plain, run(project, tsc('4.8'))]).toEqual([1, '']);
  },
);

it('says when TypeScript is too old for a cause, and what works', async () => {
  const files = { ...installed({ typescript: ['4.5.5'] }), 'a.ts': WRAP };
  expect((await migrate(files, 'plain')).left).toMatchObject([
    {
      reason: expect.stringContaining('4.5.5 is too old'),
      advice: expect.stringContaining('--to local'),
    },
  ]);
  expect(await migrate(files, 'plain', { local: 'errors.ts' })).toMatchObject({
    left: [],
    sites: { local: 1 },
  });
});

it('says first, and once, what a plain error loses, and lists where that shows', async () => {
  const lines = [
    'res.status(500).json({ error: err });',
    "log.error({ id, err }, 'failed');",
    'this.logger.warn(`a`, lastError);',
    'Object.assign({}, err);',
    'Object.assign(err, { code });',
    "Object.assign(new Error('m'), { code });",
    'res.json({ error: err.message });',
    "logger.info('no error', { error: 1 });",
  ];
  const site = `${REQUIRE}new VError('m');`;
  const files = { 'a.js': site, 'b.js': site, 'c.js': lines.join('\n') };
  const { review } = await migrate(files, 'plain');
  expect(review.map(({ kind, line }) => `${kind} ${line}`)).toEqual([
    'name 1',
    'serialized 1',
    'serialized 2',
    'serialized 3',
    'serialized 4',
  ]);
  expect((await migrate(files, 'local')).review).toEqual([]);
});

it('says when a test compares errors of two classes, and with --local keeps one', async () => {
  const files = {
    'wrap.js': `${REQUIRE}exports.wrap = () => new VError('m');`,
    'a.test.js': `${REQUIRE}const { wrap } = require('./wrap');\nassert.deepStrictEqual(wrap(), new VError(...args));`,
    'other.js': `${REQUIRE}new VError('m');`,
  };
  expect(listed(await migrate(files, 'plain'), 'compared')).toEqual([
    'a.test.js:3 new VError(...args)',
  ]);
  expect(await migrate(files, 'plain', { local: 'errors.js' })).toMatchObject({
    sites: { local: 2, plain: 1 },
    left: [],
  });
});

it.each(['local', 'native', 'plain'])(
  '--to %s lists an error under an option that verror ignores',
  async (to) => {
    const source = `${REQUIRE}new VError({ err, info }, 'm');\nnew VError({ cause: err, inner: e, code }, 'm');`;
    expect(listed(await migrate({ 'a.js': source }, to), 'ignored-option')).toEqual([
      'a.js:2 err',
      'a.js:3 inner: e',
    ]);
  },
);

it('shows five lines of a kind, and with --write the names of the files in place of the diff', async () => {
  const project = createProject({
    'package.json': {},
    'a.js': REQUIRE + 'new VError(`a ${b}`);\nnew VError(...args);\n'.repeat(7),
  });
  const output = await outputOfMigrate(project, { to: 'plain', write: true });
  expect(output).toMatch(/^Wrote:\n {2}a\.js\n\nLeft as it is:/);
  expect([output.match(/`a \$\{b\}`/g).length, output.match(/are spread/g).length]).toEqual([5, 5]);
  expect(output.match(/and 2 more/g)).toHaveLength(2);
});

it('says what it does not handle, and gives no advice that cannot work', async () => {
  const files = {
    'package.json': { name: 'lib', version: '1.0.0' },
    'a.js': "require('@netflix/nerror'); require('@openagenda/verror'); require('zerr')('A');",
  };
  const { notes } = await migrate(files, 'plain', { local: 'errors.js' });
  expect(notes).toEqual([
    expect.stringMatching(/^@netflix\/nerror .* does not handle/),
    expect.stringMatching(/^@openagenda\/verror .* does not handle/),
    expect.stringMatching(/does not take out zerr.*--from zerr --to local/),
    expect.stringContaining('"causeway swap" first'),
    expect.stringContaining('Run "causeway migrate --from zerr --to local"'),
  ]);
  expect((await migrate(files, 'local')).changed).toEqual([]);
});

it("does not say that verror can go while a file that it can't read imports it", async () => {
  const { skipped, review, notes } = await migrate(
    {
      'a.js': `${REQUIRE}new VError('m');`,
      'App.vue': "<script>\nimport VError from 'verror';\n</script>",
      'old.coffee': "VError = require 'verror'",
    },
    'plain',
  );
  expect(skipped.map(({ file }) => file).sort()).toEqual(['App.vue', 'old.coffee']);
  expect(review.filter(({ kind }) => kind === 'unread')).toHaveLength(2);
  expect(notes).toEqual([expect.stringMatching(/^Keep verror for now.*: App.vue, old.coffee\./)]);
});

it('reports a tsconfig that does not parse', async () => {
  const files = { 'tsconfig.json': '{ "compilerOptions": ', 'a.js': `${REQUIRE}new VError('m');` };
  expect((await migrate(files, 'plain')).skipped).toEqual([
    { file: 'tsconfig.json', reason: expect.stringContaining('does not parse') },
  ]);
});

it.each([
  ['winston', 'winston'],
  ['bunyan', 'bunyan'],
  ['@opentelemetry/api', 'OpenTelemetry'],
  ['log4js', 'JSON'],
])('names a recipe that the docs have for %s, and what brings it in', async (logger, recipe) => {
  const result = await migrate(
    {
      'package.json': { dependencies: { server: '1' } },
      ...installed({ server: ['1.0.0', { [logger]: '1' }], [logger]: ['1.0.0'] }),
      'a.js': `${REQUIRE}new VError('m');`,
    },
    'plain',
  );
  expect(result.review.filter(({ kind }) => kind === 'logger')).toMatchObject([
    { what: `use the recipe "${recipe}" for ${logger}, which server brings in` },
  ]);
  expect(readFileSync(join(REPOSITORY, 'docs/logging.md'), 'utf8')).toContain(`\n## ${recipe}\n`);
});
