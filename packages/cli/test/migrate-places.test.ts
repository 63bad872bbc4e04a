// Where a local module goes, and how files import it.
import { expect, it } from 'vitest';
import { createProject, run } from '../../../test/kit/project';
import { migrate, outputOfMigrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const IMPORT = "import { VError } from 'verror';\n";
const BUILD = { 'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['app'] } };

it.each([
  [
    'in the folder that has the most code',
    { 'src/a/a.js': REQUIRE, 'src/b.js': REQUIRE, 'main.js': REQUIRE },
    ['src/errors.js'],
  ],
  [
    'outside the tests',
    { 'lib/a.js': REQUIRE, 'test/a.js': REQUIRE, 'test/b.js': REQUIRE },
    ['lib/errors.js'],
  ],
  [
    'at the top of the sources',
    { 'src/builder/a.js': REQUIRE, 'src/builder/b.js': REQUIRE },
    ['src/errors.js'],
  ],
  ['outside a folder of routes', { 'routes/a.js': REQUIRE }, ['errors.js']],
  ['outside the tests, where only they need it', { '__tests__/a.js': REQUIRE }, ['errors.js']],
  [
    'outside a folder that a test command names',
    { 'package.json': { scripts: { test: 'mocha -R dot checks/*.js' } }, 'checks/a.js': REQUIRE },
    ['errors.js'],
  ],
  [
    'outside a folder that the app loads file by file',
    {
      'app.js': 'for (const file of fs.readdirSync(`${__dirname}/lib`)) require(`./lib/${file}`);',
      'lib/a.js': REQUIRE,
    },
    ['errors.js'],
  ],
  [
    'outside a folder whose index loads the rest',
    {
      'parts/index.js': 'fs.readdirSync(__dirname).map((file) => require(`./${file}`));',
      'parts/a.js': REQUIRE,
    },
    ['errors.js'],
  ],
  [
    'inside the build, though more files are outside it',
    { ...BUILD, 'app/a.ts': IMPORT, 'fill/a.ts': IMPORT, 'fill/b.ts': IMPORT },
    ['app/errors.ts'],
  ],
  [
    'inside the build, which would otherwise draw it in',
    {
      'tsconfig.json': { compilerOptions: { outDir: 'dist' }, exclude: ['test'] },
      'app/main/a.ts': '',
      'test/a.ts': IMPORT,
    },
    ['app/main/errors.ts'],
  ],
  [
    'inside the narrowest of two builds',
    {
      'tsconfig.json': { compilerOptions: { outDir: 'dist' } },
      'tsconfig.build.json': { extends: './tsconfig.json', include: ['app/core'] },
      'app/core/a.ts': IMPORT,
      'app/a.spec.ts': IMPORT,
    },
    ['app/core/errors.ts'],
  ],
  [
    'for each build of a package',
    {
      ...BUILD,
      'app/a.ts': IMPORT,
      'worker/tsconfig.json': { compilerOptions: { outDir: '../out' } },
      'worker/a.ts': IMPORT,
    },
    ['app/errors.ts', 'worker/errors.ts'],
  ],
  ['under a name that is free', { 'a.ts': IMPORT, 'errors/index.ts': '' }, ['local-errors.ts']],
  [
    'for each language',
    { 'src/a.ts': IMPORT, 'scripts/a.js': REQUIRE },
    ['errors.js', 'src/errors.ts'],
  ],
  [
    'for each module format',
    { 'a.mjs': IMPORT, 'b.cjs': REQUIRE },
    ['errors.mjs', 'local-errors.cjs'],
  ],
  [
    'for each package',
    { 'a/package.json': {}, 'a/a.js': REQUIRE, 'b/package.json': {}, 'b/b.js': REQUIRE },
    ['a/errors.js', 'b/errors.js'],
  ],
  ...[
    ['tsc', ['base/src/errors.ts']],
    ['tsup', ['app/errors.ts', 'base/src/errors.ts']],
  ].map(([build, modules]) => [
    `that other packages share only if its build keeps files apart, which ${build} decides`,
    {
      'package.json': { workspaces: ['*'] },
      'base/package.json': { name: 'base', scripts: { build } },
      'base/tsconfig.json': { compilerOptions: { outDir: 'lib' } },
      'base/src/a.ts': IMPORT,
      'app/package.json': { name: 'app', dependencies: { base: '*' } },
      'app/a.ts': IMPORT,
    },
    modules,
  ]),
])('picks a module %s', async (_, files, modules) => {
  const result = await migrate(files, 'local');
  expect([result.modules.sort(), result.left]).toEqual([modules, []]);
  expect((await migrate(result.project, 'local')).changed).toEqual([]);
});

it('asks for a place where every folder gets loaded', async () => {
  const index = 'fs.readdirSync(__dirname).map((file) => require(`./${file}`));';
  await expect(migrate({ 'index.js': index, 'a.js': REQUIRE }, 'local')).rejects.toThrow('--local');
});

it("leaves a file whose build can't reach the module that --local names", async () => {
  const { left } = await migrate({ ...BUILD, 'app/a.ts': IMPORT }, 'local', { local: 'errors.ts' });
  expect(left).toMatchObject([{ file: 'app/a.ts' }]);
});

it('says first where the module goes', async () => {
  const project = createProject({ 'package.json': {}, 'lib/a.js': REQUIRE });
  expect(await outputOfMigrate(project, { to: 'local' })).toMatch(
    /^The local class goes in lib\/errors.js. To put it somewhere else, add --local <file>.\n\n---/,
  );
});

it.each([
  [['a.js'], 'a.js', ['a.js', 'errors.js']],
  [['docs'], 'index.js', ['docs', 'errors.js']],
  [['lib'], 'lib/a.js', ['lib']],
  [['dist'], 'src/a.js', ['dist']],
  [['index.js'], 'test/a.js', ['index.js']],
])('with the "files" %j and verror in %s, publishes %j', async (before, file, after) => {
  const { files } = await migrate({ 'package.json': { files: before }, [file]: REQUIRE }, 'local');
  expect(JSON.parse(files['package.json']).files).toEqual(after);
});

it("--to plain gives a module of its own to a package that can't import the given one", async () => {
  const named = `${REQUIRE}console.log(new VError({ name: 'A', info: {} }, 'm').name);`;
  const { project, modules } = await migrate(
    {
      'package.json': { workspaces: ['*'] },
      'a/package.json': { name: 'a' },
      'a/index.js': named,
      'b/package.json': { name: 'b' },
      'b/index.js': named,
    },
    'plain',
    { local: 'a/own.js' },
  );
  expect([modules, run(project, ['node', 'b'])]).toEqual([['a/own.js', 'b/errors.js'], 'A\n']);
});

const options = (compilerOptions) => ({ 'tsconfig.json': { compilerOptions } });
const esm = (scripts) => ({ 'package.json': { type: 'module', scripts } });

it.each([
  ['./errors.ts', 'the other files', { ...esm(), 'b.ts': "import './a.ts';" }],
  ['./errors.js', 'the other files', { 'b.ts': "import './a.js';" }],
  [
    './errors',
    'the other files',
    { ...options({ allowImportingTsExtensions: true }), 'b.ts': "import './a';" },
  ],
  ['./errors.ts', 'the tsconfig', { ...esm(), ...options({ allowImportingTsExtensions: true }) }],
  [
    './errors.ts',
    'the tsconfig',
    { ...esm(), ...options({ rewriteRelativeImportExtensions: true }) },
  ],
  ['./errors.ts', 'a script', esm({ start: 'node --experimental-strip-types a.ts' })],
  ['./errors.js', 'a script', esm({ start: 'node --import=tsx a.ts' })],
  [
    './errors.ts',
    'the other files, where its own imports are of JavaScript',
    { ...esm(), 'a.ts': `${IMPORT}import './old.js';`, 'old.js': '', 'b.ts': "import './a.ts';" },
  ],
])('imports %s, going by %s', async (specifier, _, files) => {
  const result = await migrate({ 'a.ts': IMPORT, ...files }, 'local');
  expect(result.files['a.ts']).toContain(`from '${specifier}';`);
});
