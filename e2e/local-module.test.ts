// The module that `migrate --to local` writes, under the tools that its owner runs.
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { causeway } from '../packages/cli/test/causeway';
import {
  EACH_PART,
  EVERYTHING,
  FULL,
  moduleText,
  wholeModuleText,
} from '../packages/cli/test/local-module';
import { createProject, REPOSITORY, run, tryRun, writeFiles } from '../test/kit/project';
import { launchChromium, runInWorkerd } from './runtimes/engines';
import { tool } from './tools';

const LINTERS = join(REPOSITORY, 'e2e/linters/node_modules');
const OLDER_LINTERS = join(REPOSITORY, 'e2e/linters-older/node_modules');
const OTHERS = ['rerror', 'zerr', 'errr', 'error'];

function migrated(files, modules) {
  const project = createProject({ 'package.json': {}, ...files });
  if (modules) symlinkSync(modules, join(project, 'node_modules'));
  expect(causeway(project, ['migrate', '--to', 'local', '--write']).status).toBe(0);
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

const eslint = (programs, packages, config) => ({
  programs,
  packages,
  settings: { 'eslint.config.cjs': `module.exports = ${config};` },
  // With no --fix, since migrate has run that. A comment that turns off nothing is a warning.
  command: ['node', join(LINTERS, 'eslint/bin/eslint.js'), '--max-warnings=0'],
});
// We can't ask these, so the module has no comment for them. Biome objects to the `any` of info.
const biome = (modules) => ({
  programs: /^(?!a whole TypeScript)/,
  packages: ['@biomejs/biome'],
  modules,
  settings: { 'biome.json': {} },
  command: [
    'node',
    join(modules, '@biomejs/biome/bin/biome'),
    'lint',
    '--write',
    '--error-on-warnings',
  ],
});
const SETUPS = {
  'airbnb-base': eslint(
    /CommonJS|ES module/,
    ['eslint-config-airbnb-base'],
    "new (require('@eslint/eslintrc').FlatCompat)().extends('airbnb-base')",
  ),
  neostandard: eslint(/./, ['neostandard'], "require('neostandard')({ ts: true })"),
  "typescript-eslint's strict set": eslint(
    /TypeScript/,
    ['typescript-eslint'],
    "require('typescript-eslint').configs.strict",
  ),
  "typescript-eslint's strict set with types": eslint(
    /TypeScript/,
    ['typescript-eslint'],
    "[...require('typescript-eslint').configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }]",
  ),
  'Biome 2': biome(LINTERS),
  'Biome 1': biome(OLDER_LINTERS),
  XO: {
    programs: /the least (?:ES|TypeScript)|a whole ES/,
    packages: ['xo'],
    modules: OLDER_LINTERS,
    command: ['node', join(OLDER_LINTERS, 'xo/cli.js')],
  },
  "ESLint 8, with settings that don't load typescript-eslint's rules": {
    programs: /a whole TypeScript/,
    packages: ['eslint', '@typescript-eslint/eslint-plugin'],
    modules: OLDER_LINTERS,
    settings: {
      '.eslintrc.json': {
        root: true,
        parser: '@typescript-eslint/parser',
        rules: { 'max-classes-per-file': 2, curly: 2 },
      },
    },
    command: [
      'node',
      join(OLDER_LINTERS, 'eslint/bin/eslint.js'),
      '--report-unused-disable-directives',
    ],
  },
};

describe.each(Object.entries(SETUPS))('%s', (_, setup) => {
  const { programs, packages, modules = LINTERS, settings, command } = setup;

  it.each(Object.entries(PROGRAMS).filter(([name]) => programs.test(name)))(
    'passes %s',
    (_, [file, code]) => {
      const devDependencies = Object.fromEntries(
        [...packages, '@types/verror'].map((name) => [name, '*']),
      );
      const project = migrated(
        {
          ...settings,
          'package.json': { devDependencies, dependencies: { unknown: '1' } },
          'tsconfig.json': {
            compilerOptions: { strict: true, target: 'es2022', module: 'node16' },
          },
          [file]: code,
        },
        modules,
      );
      run(project, [...command, file.replace('main', 'errors')]);
    },
  );
});

it('writes no comment where the settings of ESLint fail, and keeps what they print out of the JSON', () => {
  const project = createProject({
    'package.json': {},
    'eslint.config.cjs': "console.log('loading'); process.exit(1);",
    'main.js': "require('verror');",
  });
  symlinkSync(LINTERS, join(project, 'node_modules'));
  const { changed } = JSON.parse(causeway(project, ['migrate', '--to', 'local', '--json']).stdout);
  expect(changed[0]).toMatchObject({
    file: 'errors.js',
    diff: expect.not.stringContaining('eslint'),
  });
});

it.each(['6', '7'])(
  'every module compiles on TypeScript %s, without the types of Node',
  (major) => {
    const [dialect, style] = [{ isTypeScript: true }, { lacksNodeTypes: true }];
    const project = createProject({
      'tsconfig.json': {
        compilerOptions: {
          isolatedDeclarations: true,
          declaration: true,
          erasableSyntaxOnly: true,
        },
      },
      'least.ts': moduleText({}, dialect, style),
      'all.ts': moduleText(
        EVERYTHING,
        { ...dialect, ...FULL, inspect: true, readsInfo: true },
        style,
      ),
      ...Object.fromEntries(
        OTHERS.map((name) => [`${name}.ts`, wholeModuleText(name, dialect, style)]),
      ),
    });
    expect(run(project, ['node', tool(`typescript-${major}/bin/tsc`)])).toBe('');
  },
);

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
  [2018, 'module', { isEsModule: true }],
  [2015, 'commonjs', { ...FULL, inspect: true }],
])('its JavaScript is an ES%d %s with nothing unused', (ecmaVersion, sourceType, dialect) => {
  const load = createRequire(join(LINTERS, '/'));
  const { Linter } = load('eslint');
  const config = {
    languageOptions: { ecmaVersion, sourceType },
    rules: { ...load('@eslint/js').configs.recommended.rules, 'no-use-before-define': 2 },
  };
  const texts = [
    ...[EVERYTHING, ...EACH_PART].map((contents) => moduleText(contents, dialect)),
    ...OTHERS.map((name) => wholeModuleText(name, dialect)),
  ];
  for (const text of texts) expect(new Linter().verify(text, config)).toEqual([]);
});
