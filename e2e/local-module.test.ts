// The module that `migrate --to local` writes, under the tools that its owner runs.
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { EACH_PART, EVERYTHING, moduleText } from '../packages/cli/test/local-module';
import { createProject, REPOSITORY, run, tryRun, writeFiles } from '../test/kit/project';
import { launchChromium, runInWorkerd } from './runtimes/engines';
import { tool } from './tools';

const LINTERS = join(REPOSITORY, 'e2e/linters/node_modules');

function migrated(files, modules) {
  const project = createProject({ 'package.json': {}, ...files });
  if (modules) symlinkSync(modules, join(project, 'node_modules'));
  const causeway = join(REPOSITORY, 'packages/cli/bin/causeway.js');
  run(project, ['node', causeway, 'migrate', '--to', 'local', '--write']);
  return project;
}

const EVERY_PART = `use(VError, '%j', err.jse_cause, err instanceof VError, err.errors(), other.cause());`;
const PROGRAMS = {
  'the least CommonJS module': ['main.js', "const VError = require('verror');\nnew VError('m');"],
  'a whole CommonJS module': ['main.js', `const VError = require('verror');\n${EVERY_PART}`],
  'the least ES module': ['main.mjs', "import { VError } from 'verror';\nnew VError('m');"],
  'a whole ES module': ['main.mjs', `import VError from 'verror';\n${EVERY_PART}`],
  'the least TypeScript module': ['main.ts', "import { VError } from 'verror';\nnew VError('m');"],
  'a whole TypeScript module': [
    'main.ts',
    `import VError from 'verror';\n${EVERY_PART}\nlet made: VError.WError | VError.Options;`,
  ],
};

const eslint = (files, packages, config) => ({
  files,
  packages,
  settings: { 'eslint.config.cjs': `module.exports = ${config};` },
  command: ['node', join(LINTERS, 'eslint/bin/eslint.js'), '--fix', '--max-warnings=0'],
});
const SETUPS = {
  'airbnb-base': eslint(
    /js$/,
    ['eslint-config-airbnb-base'],
    "new (require('@eslint/eslintrc').FlatCompat)().extends('airbnb-base')",
  ),
  neostandard: eslint(/./, ['neostandard'], "require('neostandard')({ ts: true })"),
  "typescript-eslint's strict set": eslint(
    /ts$/,
    ['typescript-eslint'],
    "require('typescript-eslint').configs.strict",
  ),
  "typescript-eslint's strict set with types": eslint(
    /ts$/,
    ['typescript-eslint'],
    "[...require('typescript-eslint').configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }]",
  ),
  Biome: {
    files: /./,
    packages: ['@biomejs/biome'],
    settings: { 'biome.json': {} },
    command: [
      'node',
      join(LINTERS, '@biomejs/biome/bin/biome'),
      'lint',
      '--write',
      '--error-on-warnings',
    ],
  },
};

describe.each(Object.entries(SETUPS))('%s', (_, { files, packages, settings, command }) => {
  const programs = Object.entries(PROGRAMS).filter(([, [file]]) => files.test(file));

  it.each(programs)('passes %s, once it has fixed what it can', (_, [file, code]) => {
    const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']));
    const project = migrated(
      {
        ...settings,
        'package.json': { devDependencies, dependencies: { unknown: '1' } },
        'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022', module: 'node16' } },
        [file]: code,
      },
      LINTERS,
    );
    run(project, [...command, file.replace('main', 'errors')]);
  });
});

describe("the stack's first line has the message", () => {
  const project = migrated({ 'main.mjs': "import { VError } from 'verror';\nnew VError('m');" });
  const script = `${readFileSync(join(project, 'errors.mjs'), 'utf8').replace('export ', '')}
    function firstLine() { return new VError(new Error('disk full'), 'save').stack.split('\\n')[0]; }`;

  it('in Chromium', async () => {
    const browser = await launchChromium();
    const page = await browser.newPage();
    const line = await page.evaluate(`${script}; firstLine()`).finally(() => browser.close());
    expect(line).toBe('VError: save: disk full');
  });

  it('in workerd', () => {
    writeFiles(project, {
      'worker.js': `${script}; export default { test: () => console.log(firstLine()) };`,
    });
    expect(runInWorkerd(project)).toBe('VError: save: disk full\n');
  });
});

const JEST = [tool('jest/bin/jest.js'), '--no-watchman', '--transform={}'];

// Vitest reads every name on the prototypes, so there the accessor does repeat the links.
it.each([
  ['Jest', 'the least module', JEST, ''],
  ['Jest', 'the `jse_cause` accessor', JEST, 'exports.causeOf = (err) => err.jse_cause;'],
  ['Vitest', 'the least module', [tool('vitest/vitest.mjs'), 'run', '--globals'], ''],
])('%s reports a chain in proportion to its length, with %s', (_, __, command, more) => {
  const project = migrated({
    'chain.js': `const VError = require('verror');
        exports.chain = (links) => links === 1 ? new Error('root') : new VError(exports.chain(links - 1), 'link');
        ${more}`,
  });
  const [short, long] = [5, 10].map((links) => {
    writeFiles(project, {
      'a.test.js': `const err = require('./chain.js').chain(${links});
          test('throws', () => { throw err; });
          test('differs', () => expect({ err }).toStrictEqual({}));`,
    });
    const { stdout, stderr } = tryRun(project, ['node', ...command]);
    expect(stdout + stderr).toContain('link: link: root');
    return stdout.length + stderr.length;
  });
  expect(long / short).toBeLessThan(3);
});

it.each([
  [2018, {}],
  [2015, { lacksObjectSpread: true, usesInspect: true }],
])('its JavaScript is ES%d with nothing unused, under %j', (ecmaVersion, dialect) => {
  const load = createRequire(join(LINTERS, '/'));
  const { Linter } = load('eslint');
  const config = {
    languageOptions: { ecmaVersion, sourceType: 'commonjs' },
    rules: { ...load('@eslint/js').configs.recommended.rules, 'no-use-before-define': 2 },
  };
  for (const contents of [EVERYTHING, ...EACH_PART])
    expect(new Linter().verify(moduleText(contents, dialect), config)).toEqual([]);
});
