import { copyFileSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import { writeCompanions } from './companions';
import type { Layout } from './layout';
import { manifestFields, updateManifest } from './manifest';

const CORE_SOURCE = resolve('../core/src');

type Platform = 'node' | 'browser';

/** The whole tsup configuration of a shim. */
export function shim(layout: Layout): Options[] {
  startBuild();
  writeCompanions(layout);
  updateManifest('package.json', manifestFields(layout));
  return bundles(layout);
}

/** Empties `dist`. tsup's own `clean` would race between the builds that share that folder. */
export function startBuild(): void {
  rmSync('dist', { recursive: true, force: true });
  copyFileSync('../../LICENSE', 'LICENSE');
}

/** One CommonJS bundle for each entry and platform, with the part of core that it uses inlined. */
export function bundles(layout: Layout): Options[] {
  const platforms: Platform[] = layout.usesPlatform ? ['node', 'browser'] : ['node'];
  const modules = platforms.flatMap((platform) =>
    Object.entries(layout.entries).map(([name, { sloppy = false }]) => ({
      ...bundle(layout, name, platform, sloppy),
      outDir: platform === 'node' ? 'dist' : 'dist/browser',
    })),
  );
  if (layout.scriptGlobal === undefined) return modules;
  const script: Options = {
    ...bundle(layout, 'index', 'browser', false),
    format: 'iife',
    globalName: layout.scriptGlobal,
    outExtension: () => ({ js: '.iife.js' }),
    minify: true,
  };
  return [...modules, script];
}

function bundle(layout: Layout, name: string, platform: Platform, sloppy: boolean): Options {
  return {
    entry: { [name]: `src/${name}.ts` },
    format: 'cjs',
    platform,
    // The newest syntax that webpack 4 and browserify can parse.
    target: 'es2019',
    silent: true,
    skipNodeModulesBundle: false,
    esbuildPlugins: [linkModules(layout, name, platform)],
    esbuildOptions(options) {
      delete options.tsconfig;
      options.tsconfigRaw = {
        compilerOptions: { alwaysStrict: !sloppy, useDefineForClassFields: false },
      };
    },
  };
}

function linkModules(layout: Layout, name: string, platform: Platform): Plugin {
  return {
    name: 'link-modules',
    setup(build) {
      build.onResolve({ filter: /^@causeway\/core/ }, ({ path }) => ({
        path: resolve(CORE_SOURCE, path.endsWith('/internal') ? 'internal.ts' : 'index.ts'),
        sideEffects: false,
      }));
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
        const target = resolve(resolveDir, path);
        if (target === resolve(CORE_SOURCE, 'platform/node')) {
          return { path: resolve(CORE_SOURCE, `platform/${platform}.ts`), sideEffects: false };
        }
        // Entries load each other at run time, so that a class exists once in a package.
        const entry = posix(relative('src', target));
        if (kind === 'entry-point' || !Object.hasOwn(layout.entries, entry)) return undefined;
        return { path: `./${posix(relative(resolve(name, '..'), entry))}.js`, external: true };
      });
    },
  };
}

function posix(path: string): string {
  return path.replaceAll('\\', '/');
}
