// How each tool turns `entry.js` of a project into something that Node runs, with default settings.
import { readFileSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import { run, writeFiles } from '../test/kit/project';
import { tool } from './tools';

const loadTool = createRequire(import.meta.url);

export const OUTPUT = 'bundle.cjs';

const webpackFor = (name) => async (project, entry) => {
  const stats = await promisify(loadTool(name))({
    mode: 'production',
    optimization: { minimize: false },
    target: 'node',
    context: project,
    entry: `./${entry}`,
    output: { path: project, filename: OUTPUT, hashFunction: 'sha256' },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
};

export const BUNDLERS = {
  'webpack 5': webpackFor('webpack'),
  'webpack 4': webpackFor('webpack-4'),

  async Rollup(project, entry) {
    const build = await rollup({
      input: join(project, entry),
      plugins: [nodeResolve({ preferBuiltins: true }), commonjs(), json()],
      onwarn() {},
    });
    await build.write({ file: join(project, OUTPUT), format: 'cjs' });
  },

  async esbuild(project, entry) {
    const options = { absWorkingDir: project, bundle: true, platform: 'node', logLevel: 'error' };
    await esbuild.build({ ...options, entryPoints: [entry], outfile: OUTPUT });
  },

  // A build for browsers, where Node's modules stand in for the polyfills that the originals need.
  async Vite(project, entry) {
    const build = {
      lib: { entry, formats: ['cjs'], fileName: 'bundle' },
      outDir: 'vite',
      minify: false,
      rollupOptions: { external: builtinModules, output: { entryFileNames: OUTPUT, strict: true } },
    };
    writeFiles(project, { 'vite.config.mjs': `export default ${JSON.stringify({ build })};` });
    run(project, ['node', tool('vite/bin/vite.js'), 'build']);
    writeFiles(project, { [OUTPUT]: readFileSync(join(project, 'vite', OUTPUT)) });
  },

  async browserify(project, entry) {
    const bundler = loadTool('browserify')(`./${entry}`, { basedir: project, node: true });
    writeFiles(project, { [OUTPUT]: await promisify(bundler.bundle.bind(bundler))() });
  },

  async Metro(project, entry) {
    const polyfills = ['assert', 'stream', 'util'].map((name) => [
      `node_modules/${name}/index.js`,
      `module.exports = process.getBuiltinModule('${name}');`,
    ]);
    writeFiles(project, {
      ...Object.fromEntries(polyfills),
      'metro.config.js': `module.exports = {
        maxWorkers: 1,
        cacheStores: [],
        reporter: { update() {} },
        watchFolders: [${JSON.stringify(tool('metro-runtime'))}],
        resolver: { useWatchman: false, sourceExts: ['js', 'cjs', 'mjs', 'json'] },
        transformer: {
          asyncRequireModulePath: ${JSON.stringify(tool('metro-runtime/src/modules/asyncRequire.js'))},
          getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }),
        },
      };`,
    });
    const flags = ['--out', 'metro.js', '--platform', 'ios', '--minify', 'false'];
    run(project, ['node', tool('metro/src/cli.js'), 'build', entry, ...flags]);
    writeFiles(project, { [OUTPUT]: readFileSync(join(project, 'metro.js')) });
  },
};
