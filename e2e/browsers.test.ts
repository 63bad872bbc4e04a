import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, writeFiles } from '../test/kit/project';
import { launchChromium } from './runtimes/engines';
import { differences, LOADERS, onNode, project } from './runtimes/harness';
import { tool } from './tools';

const loadTool = createRequire(import.meta.url);
const read = (file) => readFileSync(join(project, file), 'utf8');

describe('Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function pageWith(...scripts) {
    const page = await browser.newPage();
    for (const script of ['cases.js', 'observer.js', ...scripts]) {
      await page.addScriptTag({
        content: read(script),
        type: script.startsWith('vite') ? 'module' : undefined,
      });
    }
    return page;
  }

  it.each(LOADERS)('runs a minified Vite build, %s', async (loader) => {
    const config = {
      logLevel: 'warn',
      build: {
        outDir: 'vite',
        rollupOptions: { input: loader, output: { entryFileNames: 'app.js' } },
      },
    };
    writeFiles(project, { 'vite.config.mjs': `export default ${JSON.stringify(config)};` });
    // Vite would only warn of a Node module, and put an empty one in its place.
    expect(
      run(project, ['sh', '-c', 'node "$0" build 2>&1', tool('vite/bin/vite.js')]),
    ).not.toContain('externalized');

    const page = await pageWith('vite/app.js');
    await page.waitForFunction('globalThis.libraries');
    expect(
      differences(JSON.parse(await page.evaluate('observe({ portable: true })')), onNode),
    ).toEqual([]);
    expect(JSON.parse(await page.evaluate('stackFaults()'))).toEqual([]);
  });

  it('loads the ES modules through an import map, with no bundler', async () => {
    const imports = Object.fromEntries(
      Object.keys(onNode).map((specifier) => {
        const [name, entry = 'index'] = specifier.split('/');
        return [specifier, `/node_modules/${name}/dist/esm/${entry}.mjs`];
      }),
    );
    const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
      <script src="/cases.js"></script><script src="/observer.js"></script>
      <script type="module" src="/by-import.mjs"></script>`;
    const page = await browser.newPage();
    // Playwright answers every request itself, so none leaves the browser.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      return pathname === '/'
        ? route.fulfill({ contentType: 'text/html', body: html })
        : route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: read(pathname) });
    });
    await page.goto('http://localhost/');
    expect(
      differences(JSON.parse(await page.evaluate('observe({ portable: true })')), onNode),
    ).toEqual([]);
    expect(JSON.parse(await page.evaluate('stackFaults()'))).toEqual([]);
  });

  it("runs rerror's script tag as it runs the original's", async () => {
    const original = loadTool.resolve('rerror/dist/index.iife.js');
    writeFiles(project, { 'original.iife.js': readFileSync(original) });
    const [ours, theirs] = await Promise.all(
      ['node_modules/rerror/dist/index.iife.js', 'original.iife.js'].map(async (script) =>
        JSON.parse(
          await (
            await pageWith(script)
          ).evaluate('libraries = { rerror: RError }, observe({ portable: true })'),
        ),
      ),
    );
    expect(differences(ours, theirs)).toEqual([]);
  });
});

/** Runs a bundle where nothing of Node's is. */
function observeBundle(code) {
  const context = createContext();
  for (const script of [read('cases.js'), read('observer.js'), code]) runInContext(script, context);
  return JSON.parse(runInContext('observe({ portable: true })', context));
}

it.each([
  ...LOADERS.map((loader) => ['webpack', loader, {}]),
  // It ignores `exports`, and polyfills Node's modules unless it is told not to.
  ['webpack-4', 'by-require.cjs', { node: false }],
])('%s builds %s with no fallbacks', async (bundler, loader, options) => {
  const config = {
    ...options,
    mode: 'production',
    context: project,
    entry: `./${loader}`,
    output: { path: project, filename: 'webpack.js', hashFunction: 'sha256' },
  };
  const stats = await promisify(loadTool(bundler))(config);
  expect([...stats.toJson().errors, ...stats.toJson().warnings]).toEqual([]);
  expect(differences(observeBundle(read('webpack.js')), onNode)).toEqual([]);
});

it('Rollup builds without its commonjs plugin', async () => {
  const build = await rollup({
    input: join(project, 'by-import.mjs'),
    plugins: [nodeResolve()],
    onwarn: ({ message }) => expect.unreachable(message),
  });
  const { output } = await build.generate({ format: 'iife' });
  expect(differences(observeBundle(output[0].code), onNode)).toEqual([]);
});

it('browserify, which ignores `exports`, builds with no built-ins', async () => {
  const bundler = loadTool('browserify')('./by-require.cjs', {
    basedir: project,
    builtins: false,
    detectGlobals: false,
  });
  const code = await promisify(bundler.bundle.bind(bundler))();
  expect(differences(observeBundle(code.toString()), onNode)).toEqual([]);
});
