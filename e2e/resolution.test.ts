// Runs the differential tables through each bundler and test runner, on originals and shims alike.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { projectWithOriginals, run, writeFiles } from '../test/kit/project';
import { BUNDLERS, OUTPUT } from './bundlers';
import { differences, onNode, project as shims } from './runtimes/harness';
import { tool } from './tools';

const originals = projectWithOriginals();
for (const file of ['cases.js', 'observer.js']) cpSync(join(shims, file), join(originals, file));

const ALL = Object.keys(onNode);
const STYLES = ['require', 'require().default', 'import default', 'import *'];

/** berrors' ES module and cannot's `main` are missing, and rerror's `browser` file exports nothing. */
const BROKEN_ORIGINALS = { Vite: ['berrors', 'rerror'], Metro: ['berrors', 'rerror', 'cannot'] };

function entryFiles(specifiers, withImports) {
  const table = (valueOf) =>
    `{ ${specifiers.map((name, at) => `'${name}': ${valueOf(name, at)}`).join(', ')} }`;
  return {
    'required.cjs': `globalThis.styles = {
      require: ${table((name) => `require('${name}')`)},
      'require().default': ${table((name) => `require('${name}').default`)},
    };`,
    'entry.js': withImports
      ? `import './required.cjs';
        ${specifiers.map((name, at) => `import whole${at}, * as all${at} from '${name}';`).join('\n')}
        styles['import default'] = ${table((_, at) => `whole${at}`)};
        // A namespace that can't be called is as good as its named exports.
        const names = (all) => typeof all === 'function' ? all : all.VError || Object.fromEntries(Object.keys(all).sort().map((key) => [key, all[key]]));
        styles['import *'] = ${table((_, at) => `names(all${at})`)};`
      : `require('./required.cjs');`,
  };
}

/** Code that writes what one style gives. Each gets a fresh load, since cannot counts its errors. */
const report = (style) => `
  globalThis.libraries = styles[${JSON.stringify(style)}] || {};
  const VError = styles.require.verror;
  const cases = JSON.parse(observe({ portable: true }));
  const deep = { map: new Map([['a', /x/]]), text: 'long enough for Node to wrap it '.repeat(3) };
  const classOf = (all) => all.BError || all.WError || all.default || all;
  let refusal;
  try { new VError(5) } catch (err) { refusal = err }
  const { writeFileSync } = process.getBuiltinModule('fs');
  writeFileSync('${STYLES.indexOf(style)}.json', JSON.stringify({
    cases,
    hasNodesText: new VError('%j', deep).message === process.getBuiltinModule('util').inspect(deep),
    hasNodesClass: refusal instanceof process.getBuiltinModule('assert').AssertionError,
    twice: Object.entries(styles['import *'] || {})
      .filter(([name, all]) => classOf(all) !== classOf(styles.require[name]))
      .map(([name]) => name),
  }));`;

const bundled = (bundle) => async (project) => {
  await bundle(project, 'entry.js');
  for (const style of STYLES) {
    const loads = ['cases.js', 'observer.js', OUTPUT].map((file) => `require('./${file}');`);
    writeFiles(project, { 'report.cjs': loads.join('') + report(style) });
    run(project, ['node', 'report.cjs']);
  }
};

function writeTests(project, extension, header) {
  for (const [at, style] of STYLES.entries()) {
    const test = `${header}\ntest('reports', () => { ${report(style)} });`;
    writeFiles(project, { [`style${at}.${extension}`]: test });
  }
}

const jest = (environment, format) => (project) => {
  const entry = readFileSync(join(project, 'entry.js'), 'utf8');
  if (format === 'mjs') {
    writeFiles(project, { 'entry.mjs': entry });
    writeTests(
      project,
      'jest.mjs',
      `import './cases.js'; import './observer.js'; import './entry.mjs';`,
    );
  } else {
    // What ts-jest and Babel make of it.
    const compilerOptions = { module: 'commonjs', esModuleInterop: true };
    writeFiles(project, { 'entry.cjs': ts.transpile(entry, compilerOptions) });
    writeTests(
      project,
      'jest.cjs',
      `require('./cases.js'); require('./observer.js'); require('./entry.cjs');`,
    );
  }
  run(project, [
    ...['node', '--experimental-vm-modules', tool('jest/bin/jest.js'), '--no-watchman', '-i'],
    ...['--transform={}', `--testMatch=**/*.jest.${format}`],
    `--env=${tool(`jest-environment-${environment}`)}`,
  ]);
};

const vitest = (environment) => (project) => {
  writeTests(
    project,
    'test.js',
    `import './cases.js'; import './observer.js'; import './entry.js';`,
  );
  const program = tool('vitest/vitest.mjs');
  run(project, ['node', program, 'run', 'style', '--globals', `--environment=${environment}`]);
};

const TOOLS = {
  ...Object.fromEntries(Object.entries(BUNDLERS).map(([name, bundle]) => [name, bundled(bundle)])),
  Jest: jest('node', 'cjs'),
  'Jest with jsdom': jest('jsdom', 'cjs'),
  'Jest with ES modules': jest('node', 'mjs'),
  'Jest with jsdom and ES modules': jest('jsdom', 'mjs'),
  Vitest: vitest('node'),
  'Vitest with jsdom': vitest('jsdom'),
};

async function observeWith(name, project, specifiers) {
  writeFiles(project, entryFiles(specifiers, name !== 'browserify'));
  await TOOLS[name](project);
  return Object.fromEntries(
    STYLES.map((style, at) => [
      style,
      JSON.parse(readFileSync(join(project, `${at}.json`), 'utf8')),
    ]),
  );
}

/** Of what an original does under Node, the part that it also does in `observed`. */
function working(observed) {
  return Object.fromEntries(
    Object.entries(observed).map(([specifier, cases]) => [
      specifier,
      Object.fromEntries(
        Object.entries(cases).filter(
          ([title, seen]) => JSON.stringify(seen) === JSON.stringify(onNode[specifier][title]),
        ),
      ),
    ]),
  );
}

describe.each(Object.keys(TOOLS))('%s', (name) => {
  it('does with the shims all that it does with the originals', async () => {
    const broken = BROKEN_ORIGINALS[name] ?? ['berrors'];
    const loadable = ALL.filter((path) => !path.endsWith('/native') && !broken.includes(path));
    const theirs = await observeWith(name, originals, loadable);
    const ours = await observeWith(name, shims, ALL);

    for (const style of STYLES) {
      const allowed = working(theirs[style].cases);
      expect(differences(ours[style].cases, allowed), style).toEqual([]);
    }
    expect(differences(ours.require.cases, onNode)).toEqual([]);
    // berrors has no default export.
    const withDefault = Object.entries(onNode).filter(([path]) => !path.startsWith('berrors'));
    if (name !== 'browserify')
      expect(differences(ours['import default'].cases, Object.fromEntries(withDefault))).toEqual(
        [],
      );
    expect(ours.require).toMatchObject({ hasNodesText: true, hasNodesClass: true, twice: [] });

    // So that the comparison above is known to cover the two styles that only webpack has.
    const allows = (style, path) => Object.keys(working(theirs[style].cases)[path]);
    expect(allows('require', 'verror')).toContain('VError: no new');
    if (name.startsWith('webpack')) {
      expect(allows('import *', 'zerr')).toContain('a template');
      expect(allows('require().default', 'rerror')).toContain('a chain');
    }
  });
});
