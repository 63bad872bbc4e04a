// What `migrate` asks of git and TypeScript, and what it leaves alone where it can't know.
import { expect, it } from 'vitest';
import { load } from '../../../test/kit';
import { createProject, run, tryRun, writeFiles } from '../../../test/kit/project';
import { BIN, installed } from './causeway';
import { migrate } from './run-migrate';

const REQUIRE = "const VError = require('verror');\n";
const IMPORT = "import { VError } from 'verror';\n";
const USES_VERROR = { 'package.json': { dependencies: { verror: '1' } } };
const options = (compilerOptions, rest) => ({ 'tsconfig.json': { compilerOptions, ...rest } });

function repositoryWith(files, tracked = '.') {
  const project = createProject({ ...USES_VERROR, ...files });
  run(project, ['git', 'init', '--quiet']);
  run(project, ['git', 'add', '--force', tracked]);
  return project;
}

it('puts no module where a rule outside .gitignore hides it', async () => {
  const project = repositoryWith({ 'src/a.js': REQUIRE, 'scratch/a.js': REQUIRE }, 'src');
  writeFiles(project, { '.git/info/exclude': 'errors.*\nscratch\n' });
  const { changed } = await migrate(project, 'local');
  expect(changed.map(({ file }) => file)).toEqual(['src/local-errors.js', 'src/a.js']);
});

it('refuses a --local that git would ignore', async () => {
  const files = { '.gitignore': 'generated/', 'a.js': REQUIRE };
  await expect(migrate(files, 'local', { local: 'generated/errors.js' })).rejects.toThrow(
    'git would ignore it',
  );
});

it.each([
  ['dist/index.js', { 'server/index.js': REQUIRE }, 'server/errors.js'],
  ['lib/index.js', { 'src/index.js': REQUIRE }, 'src/errors.js'],
  ['js/index.js', { 'app/index.ts': IMPORT, ...options({ outDir: 'js' }) }, 'app/errors.ts'],
])('leaves %s to the build, and verror until that has run', async (output, sources, module) => {
  const { project, modules, files, skipped, notes } = await migrate(
    { ...USES_VERROR, [output]: REQUIRE, ...sources },
    'local',
  );
  expect([modules, files[output], skipped]).toMatchObject([[module], REQUIRE, [{ file: output }]]);
  expect(notes.at(-1)).toMatch(new RegExp(`^Keep verror for now.*${output}`));
  writeFiles(project, { [output]: '' });
  expect((await migrate(project, 'local')).notes.at(-1)).toContain('npm remove verror');
});

it('migrates a folder that only looks like build output, once it is named', async () => {
  const { files } = await migrate({ 'build/a.js': REQUIRE }, 'native', { paths: ['build'] });
  expect(files['build/a.js']).toContain('verror/native');
});

it.each([
  [{ include: ['src/server'] }, 'src/server/errors.ts'],
  [{ include: ['src'], exclude: ['src/*.ts', '*.ts'] }, 'src/server/errors.ts'],
  [{ files: ['src/server/a.ts'] }, 'src/errors.ts'],
])('under %j, the module is %s', async (rest, module) => {
  const files = { ...options({ noEmit: true }, rest), 'src/server/a.ts': IMPORT };
  expect((await migrate(files, 'local')).modules).toEqual([module]);
});

it("takes no `join('.')` for a folder that is loaded", async () => {
  const plugins = `export const load = (dir) => readdirSync(dir).map((file) => require(dir + file));
    export const key = (parts) => parts.join('.');`;
  const files = { ...options({ outDir: 'lib' }), 'src/a.ts': IMPORT, 'src/plugins.ts': plugins };
  expect((await migrate(files, 'local')).modules).toEqual(['src/errors.ts']);
});

it('keeps out of a folder in which a runner has found tests', async () => {
  const files = { 'checks/a.js': `${REQUIRE}describe('a', () => {});` };
  expect((await migrate(files, 'local')).modules).toEqual(['errors.js']);
});

it.each([
  [
    { 'index.js': '\nreaddirSync(__dirname).map((file) => require(file));', 'a.js': REQUIRE },
    'index.js:2 may load',
  ],
  [
    { ...options({ composite: true }, { files: ['a.ts'] }), 'a.ts': IMPORT },
    'tsconfig.json would not include it',
  ],
])('names what leaves it no place in %j', async (files, reason) => {
  await expect(migrate(files, 'local')).rejects.toThrow(reason);
});

const ESM = { 'package.json': { type: 'module' } };

it.each([
  ['./errors', 'imports with no ending', { 'b.ts': "import { a } from './a'; a();" }],
  ['./errors', 'a bundler', options({ moduleResolution: 'bundler', noEmit: true })],
  ['./errors.js', 'an import of a type', { 'a.ts': `${IMPORT}import { T } from './t'; let t: T;` }],
  ['./errors.js', 'an import in a comment', { 'b.ts': "// import './a';" }],
  ['./errors.js', "a test's import", { 'a.test.ts': "import './a';" }],
])('in an ES module, imports %s beside %s', async (specifier, _, more) => {
  const { files } = await migrate({ ...ESM, 'a.ts': IMPORT, ...more }, 'local');
  expect(files['a.ts']).toContain(`from '${specifier}';`);
});

const WRAP = "import V from 'verror';\nexport default new V({ cause: e }, 'm');";
const libIn = (text) =>
  load('typescript').parseConfigFileTextToJson('', text).config.compilerOptions.lib;

it('edits the tsconfig that includes the file, and not the nearest', async () => {
  const { changed } = await migrate(
    {
      ...options(
        {},
        { files: [], references: [{ path: 'tsconfig.app.json' }, { path: 'tsconfig.node.json' }] },
      ),
      'tsconfig.app.json': { compilerOptions: { target: 'es2020' }, include: ['app'] },
      'tsconfig.node.json': { compilerOptions: { target: 'es2020' }, include: ['server'] },
      'server/a.ts': WRAP,
    },
    'plain',
  );
  expect(changed.map(({ file }) => file)).toEqual(['tsconfig.node.json', 'server/a.ts']);
});

it.each([
  ['6.0.0', {}],
  ['7.0.0', { target: 'es2025' }],
  ['7.0.0', { lib: ['ES2025', 'dom'] }],
])('leaves `lib` alone on TypeScript %s with %j', async (version, given) => {
  const files = { ...installed({ typescript: [version] }), ...options(given), 'a.ts': WRAP };
  expect((await migrate(files, 'plain')).changed.map(({ file }) => file)).toEqual(['a.ts']);
});

it('takes nothing out of `lib`, and edits the base that wins', async () => {
  const { files } = await migrate(
    {
      'first.json': { compilerOptions: { lib: ['es5'] } },
      'last.json': { compilerOptions: { lib: ['es2021', 'es2025.iterator'] } },
      ...options({}, { extends: ['./first.json', './last.json'] }),
      'a.ts': WRAP,
    },
    'plain',
  );
  expect([files['first.json'], files['last.json']].map(libIn)).toEqual([
    ['es5'],
    ['es2021', 'es2025.iterator', 'es2022.error'],
  ]);
});

it("takes no word in a linter's settings for a use, and gives one instruction", async () => {
  const { sites, notes } = await migrate(
    {
      'package.json': { workspaces: ['app'] },
      '.eslintrc.js':
        "module.exports = { paths: [{ name: 'verror', message: 'Take VError by name.' }] };",
      'app/package.json': USES_VERROR['package.json'],
      'app/a.js': `${REQUIRE}new VError('m');`,
    },
    'plain',
  );
  expect([sites.plain, notes]).toEqual([
    1,
    [expect.stringContaining('(cd app && npm remove verror)')],
  ]);
});

it.each([
  ['scripts/deploy', { 'scripts/deploy': `#!/usr/bin/env node\n${REQUIRE}` }],
  ['old.es6', { 'old.es6': IMPORT }],
  ['kept/a.js', { '.gitignore': 'kept', 'kept/a.js': REQUIRE }],
  [
    'hidden',
    {
      'package.json': { workspaces: ['hidden'], dependencies: { verror: '1' } },
      '.gitignore': 'hidden',
      'hidden/package.json': USES_VERROR['package.json'],
    },
  ],
])('does not remove verror from under %s, which it did not read', async (path, files) => {
  const { notes } = await migrate(repositoryWith({ 'a.js': REQUIRE, ...files }), 'local');
  expect(notes.filter((note) => /^Keep|remove/.test(note))).toEqual([
    expect.stringMatching(new RegExp(`^Keep verror for now.*: ${path}\\.`)),
  ]);
});

it('refuses at once a project that would not fit in memory, and names the way out', () => {
  const text = REQUIRE + "new VError('m');\n".repeat(50_000);
  const project = createProject({ 'package.json': {}, 'a.js': text, 'b.js': text, 'c.js': text });
  const command = ['node', '--max-old-space-size=256', BIN, 'migrate', '--to', 'local'];
  expect(tryRun(project, command)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/NODE_OPTIONS=--max-old-space-size=\d+/),
  });
});
