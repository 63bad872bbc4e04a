import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, REPOSITORY } from '../../../test/kit/project';
import { causeway, installed } from './causeway';
import { migrate } from './run-migrate';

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
    expect.stringMatching(/^published package.json/),
    'helper a.js:3',
    'mock a.test.js:1',
    'snapshot __snapshots__/a.test.js.snap:2',
    'serialized a.js:4',
    'serialized a.js:5',
    expect.stringMatching(/^logger package.json/),
    expect.stringMatching(/^chain-reader package.json/),
    'info-field a.js:6',
  ]);
  expect(listed(result, 'logger')[0]).toContain('the recipe "pino"');
  expect(listed(result, 'chain-reader')[0]).toContain('reader@1.0.0');
  expect(result.files['a.test.js']).toBe("jest.mock('verror/native', () => f);");
});

it('--to plain lists what it assumes and what it drops, and says each reason once', async () => {
  const source = `${REQUIRE}try {} catch (e) {\nf(new VError(e));\nf(new VError(\`a \${b}\`));\nf(new VError(\`c \${d}\`));\nf(new VError('m', e));\nf(new VError('%j', e));\n}`;
  const project = createProject({ 'package.json': {}, 'a.js': source });
  const { stdout } = causeway(project, ['migrate', '--to', 'plain']);
  expect(stdout.match(/A `%` in the data/g)).toHaveLength(1);
  expect(
    (await migrate(project, 'plain')).review.map(({ kind, line }) => `${kind} ${line}`),
  ).toEqual([
    'name 3',
    'assumed-error 3',
    'percent 4',
    'percent 5',
    'unprinted 6',
    'inspect 7',
    'leading-colon 3',
  ]);
});

it('names the tsconfig that sets the library, and only one that lacks a cause', async () => {
  const source = "import VError from 'verror';\nexport const f = (e: Error) => new VError(e, 'm');";
  const result = await migrate(
    {
      'base.json': '{\n"compilerOptions": {\n"lib": ["es2020"] } }',
      'old/tsconfig.json': { extends: '../base.json' },
      'old/a.ts': source,
      'new/tsconfig.json': { compilerOptions: { target: 'es2022' } },
      'new/a.ts': source,
    },
    'plain',
  );
  expect(listed(result, 'tsconfig-lib')).toEqual([
    'base.json:3 set "lib": ["es2020", "es2022.error"] in "compilerOptions"',
  ]);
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
  expect(notes).toEqual([]);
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
