import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import {
  createProject,
  LIBRARIES,
  packed,
  projectWithShims,
  REPOSITORY,
  run,
  writeFiles,
} from '../kit/project';

const ENTRIES = [
  ...LIBRARIES.flatMap((name) => [name, `${name}/native`]),
  ...['typed', 'wrapped', 'io', 'option', 'validation'].flatMap((path) => [
    `error/${path}`,
    `error/${path}.js`,
  ]),
  ...['errr', 'constants', 'base', 'from-error', 'from-message'].map((path) => `errr/lib/${path}`),
  ...['verror/lib/verror', 'verror/lib/verror.js', 'rerror/dist/index.cjs.js', 'zerr/index.js'],
  ...['cannot/lib/core', 'cannot/v0', 'berrors/helpers', 'berrors/short-codes'],
];

const filesUnder = (folder) => readdirSync(folder, { recursive: true });
const project = projectWithShims();
const node = (script, cwd = project) => run(cwd, ['node', '-e', script]).trim();

it.each(LIBRARIES)('%s-compat installs alone, under its own name', (name) => {
  const alone = createProject({ 'package.json': {} });
  run(alone, ['npm', 'install', '--offline', packed()[`${name}-compat`]]);
  expect(readdirSync(join(alone, 'node_modules'))).toEqual([
    '.package-lock.json',
    `${name}-compat`,
  ]);
  expect(readdirSync(join(alone, 'node_modules', `${name}-compat`))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  );
  const script = `require('${name}-compat/native'); console.log(require('${name}-compat/package.json').name)`;
  expect(node(script, alone)).toBe(`${name}-compat`);
});

describe.each([...ENTRIES, '@causeway/core/internal'])('%s', (specifier) => {
  it('gives import and require the very same values', () => {
    const differing = node(`import('${specifier}').then(({ default: whole, ...named }) => {
      const required = require('${specifier}');
      const keys = typeof required === 'object' ? Object.keys({ ...named, ...required }) : Object.keys(named);
      const wrong = keys.filter((key) => named[key] === undefined || named[key] !== required[key]);
      console.log(whole === required ? wrong : ['default']);
    })`);
    expect(differing).toBe('[]');
  });
});

it('verror has its named exports', () => {
  expect(node(`import('verror').then((m) => console.log(Object.keys(m).join()))`)).toBe(
    'MultiError,SError,VError,WError,cause,default,errorForEach,errorFromList,findCauseByName,fullStack,hasCauseWithName,info',
  );
});

it('every path resolves to the same module for a tool that ignores `exports`', () => {
  // A path that starts with a dot is looked up as a file.
  const script = `console.log(${JSON.stringify(ENTRIES)}.filter((path) => require('./node_modules/' + path) !== require(path)))`;
  expect(node(script)).toBe('[]');
});

it.each(['import', 'require'])(
  'every entry bundles by %s for a browser, with no polyfill',
  (style) => {
    const load = (specifier, at) =>
      style === 'import'
        ? `import m${at} from '${specifier}';`
        : `const m${at} = require('${specifier}');`;
    const contents = `${ENTRIES.map(load).join('\n')}
    const [VError, Native] = [m0, m1];
    try { new VError(undefined, 'm') } catch (err) { report(err.name, err.code) }
    report(String(new Native(new VError('%j', { a: [1] }), 'outer')), new Native() instanceof VError);`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      platform: 'browser',
      write: false,
    });
    const reported = [];
    runInNewContext(outputFiles[0].text, { report: (...values) => reported.push(...values) });
    expect(reported).toEqual([
      'AssertionError',
      'ERR_ASSERTION',
      'VError: outer: { a: [ 1 ] }',
      true,
    ]);
  },
);

it.each([
  ['process.getBuiltinModule', 'process.getBuiltinModule = spy;'],
  ['require, on a Node without that', 'delete process.getBuiltinModule;'],
])("Node's modules are loaded on first use, by %s", (_, setUp) => {
  const script = `const asked = [];
    const spy = (id) => (asked.push(id), require(id));
    ${setUp}
    const module = {};
    const source = fs.readFileSync(require.resolve('verror'), 'utf8');
    new Function('module', 'require', source)(module, spy);
    new module.exports('%s', 'a');
    console.log(asked);
    new module.exports('%j', 'a');
    console.log(asked);`;
  expect(node(`{${script}}`)).toBe("[]\n[ 'util' ]");
});

it.each([
  ['berrors', 'BError, BErrors, fullStack'],
  ['berrors/helpers', 'fullMessage'],
  ['error', 'SError, wrapf'],
  ['error/native', 'WError'],
  ['errr/lib/constants.js', 'templates'],
  ['verror/native', 'VError'],
])('the names of %s can be imported through a CommonJS barrel', (specifier, names) => {
  writeFiles(project, {
    'barrel.cjs': `module.exports = require('${specifier}');`,
    'through.mjs': `import { ${names} } from './barrel.cjs'; console.log([${names}].every(Boolean));`,
  });
  expect(run(project, ['node', 'through.mjs'])).toBe('true\n');
});

it.each(['verror', 'rerror', 'zerr', 'errr', 'error', 'error-7', 'cannot'])(
  'every module of %s resolves, with and without its extension',
  (original) => {
    const paths = filesUnder(join(REPOSITORY, 'node_modules', original))
      .filter((path) => /^(?:lib\/|dist\/)?[^/]+\.js$|^package\.json$/.test(path))
      .map((path) => `${original.replace('-7', '')}/${path}`)
      .flatMap((path) => [path, path.replace(/\.js(?:on)?$/, '')]);
    expect(paths.length).toBeGreaterThanOrEqual(4);
    const script = `console.log(${JSON.stringify(paths)}.filter((path) => !require(path)))`;
    expect(node(script)).toBe('[]');
  },
);

// docs/compatibility.md lists this. The test is here to tell when Node finds a way.
it('a trailing slash does not resolve', () => {
  expect(node(`try { require('verror/') } catch ({ code }) { console.log(code) }`)).toBe(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  );
});

it.each(LIBRARIES)('each file of the build of %s has a map with its TypeScript in it', (name) => {
  const folder = join(project, 'node_modules', name, 'dist');
  // The other files only hand these on.
  const builds = filesUnder(folder).filter(
    (path) =>
      /\.m?js$/.test(path) && readFileSync(join(folder, path), 'utf8').includes('function '),
  );
  expect(builds).toContain('index.js');
  for (const path of builds) {
    const { sources, sourcesContent } = JSON.parse(
      readFileSync(join(folder, `${path}.map`), 'utf8'),
    );
    expect(readFileSync(join(folder, path), 'utf8')).toContain(
      `sourceMappingURL=${basename(path)}.map`,
    );
    expect(
      sources.filter((source, at) => source.endsWith('.ts') && sourcesContent[at]),
    ).not.toEqual([]);
  }
});

it("a frame of the shim's own leads to its line of TypeScript", () => {
  const script = "try { new (require('verror'))('%s') } catch ({ stack }) { console.log(stack) }";
  const [, line] = /at printf \(.*src.format.printf\.ts:(\d+)/.exec(
    run(project, ['node', '--enable-source-maps', '-e', script]),
  );
  const source = readFileSync(join(REPOSITORY, 'packages/core/src/format/printf.ts'), 'utf8');
  expect(source.split('\n')[line - 1]).toContain('throw new Error(');
});

it("finds Node's modules when a test has stubbed `process`", () => {
  const script = `const VError = require('verror');
    const [real, deep] = [process, { text: 'long enough for Node to wrap it '.repeat(3), more: 1 }];
    globalThis.process = { env: {} };
    let refusal;
    try { new VError(5) } catch (err) { refusal = err }
    const { message } = new VError('%j', deep);
    globalThis.process = real;
    console.log(message === util.inspect(deep), refusal instanceof assert.AssertionError);`;
  expect(node(script)).toBe('true true');
});

it('a cached format does not keep the text that it was cut from', () => {
  const script = `const makers = [require('verror'), require('verror/native'), require('error').getTypeName];
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let at = 0; at < 100; at++) {
      const [line] = ('line ' + at + ' of a long report, 100%% done\\n' + 'x'.repeat(2 ** 20)).split('\\n');
      for (const make of makers) make(line);
    }
    console.log(used() - before < 10 * 2 ** 20);`;
  expect(run(project, ['node', '--expose-gc', '-e', script])).toBe('true\n');
});
