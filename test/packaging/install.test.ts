import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

it.each(LIBRARIES)('the build of %s keeps the names and comments of the source', (name) => {
  const folder = join(project, 'node_modules', name, 'dist');
  const code = filesUnder(folder)
    .filter((path) => /\.m?js$/.test(path) && !path.includes('iife'))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('');
  expect(code.match(/\b(?:function|class) (?:_[A-Z]\w*|[\w$]+\d)\b/g)).toBeNull();
  expect(code).toContain("a user's minifier would change");
});
