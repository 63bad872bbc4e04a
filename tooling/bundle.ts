// tsup's options for one file, with the part of core that it uses inlined.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import { specifierFor } from './files';

const CORE_SOURCE = resolve('../core/src');

export interface Bundle {
  /** The module `src/<entry>.ts`. */
  entry: string;
  format: 'cjs' | 'esm' | 'iife';
  /** The text of a module that imports the entry as 'entry', and exports in its place. */
  wrapper: string;
  /** The other entries of the package. They are loaded at run time, so that a class exists once. */
  siblings?: string[];
  sloppy?: boolean;
}

export function bundle(description: Bundle): Options {
  const { entry, format, sloppy } = description;
  return {
    entry: { [entry]: `src/${entry}.ts` },
    format,
    outExtension: () => ({ js: { cjs: '.js', esm: '.mjs', iife: '.iife.js' }[format] }),
    // The newest syntax that Node 12, webpack 4 and browserify can parse.
    target: 'es2019',
    // The build has no comments, so the maps carry the source.
    sourcemap: true,
    splitting: false,
    silent: true,
    esbuildPlugins: [link(description)],
    esbuildOptions(options) {
      // A strict tsconfig would make every file strict.
      delete options.tsconfig;
      options.tsconfigRaw = {
        compilerOptions: { alwaysStrict: !sloppy, useDefineForClassFields: false },
      };
    },
  };
}

function link({ entry, format, wrapper, siblings = [] }: Bundle): Plugin {
  const inCore = (file: string): { path: string; sideEffects: false } => ({
    path: resolve(CORE_SOURCE, `${file}.ts`),
    sideEffects: false,
  });
  return {
    name: 'link',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, kind, importer, namespace }) => {
        if (kind === 'entry-point') return { path: entry, namespace: 'exports' };
        if (namespace === 'exports') return { path: resolve(`src/${entry}.ts`) };
        if (namespace === 'sibling' || /^(?:util|assert)$/.test(path))
          return { path, external: true };
        if (path.startsWith('@causeway/core')) return inCore(path.split('/')[2] ?? 'index');

        const target = resolve(dirname(importer), path);
        if (target === resolve(CORE_SOURCE, 'support/platform/require') && format !== 'cjs')
          return inCore(`${target}.esm`);
        const sibling = siblings.find((name) => target === resolve('src', name));
        if (!sibling) return target.startsWith(CORE_SOURCE) ? inCore(target) : undefined;
        return format === 'cjs'
          ? { path: specifierFor(entry, `${sibling}.js`), namespace: 'sibling' }
          : { path: specifierFor(entry, `${sibling}.mjs`), external: true };
      });
      build.onLoad({ filter: /./, namespace: 'exports' }, () => ({
        contents: wrapper,
        loader: 'ts',
      }));
      // A bare `require`, since esbuild's interop would look for a `default` in berrors.
      build.onLoad({ filter: /./, namespace: 'sibling' }, ({ path }) => ({
        contents: `export default require('${path}');`,
      }));
    },
  };
}
