import type { Options } from 'tsup';
import { esmFacade, write } from '../../tooling/companions';
import { declaredExports } from '../../tooling/declared-exports';
import { conditions, updateManifest } from '../../tooling/manifest';
import { bundles, startBuild } from '../../tooling/preset';

startBuild();

// The building blocks load Node's modules lazily, which only CommonJS can do.
for (const { values } of declaredExports(['internal'], (name) => `src/${name}.ts`).values()) {
  write('dist/internal.mjs', esmFacade('./internal.js', values));
  write('dist/browser/internal.mjs', esmFacade('./internal.js', values));
}

updateManifest('package.json', {
  files: ['dist'],
  main: './dist/index.js',
  module: './dist/index.mjs',
  types: './dist/index.d.ts',
  exports: {
    '.': conditions({}, 'index'),
    './internal': conditions({ usesPlatform: true }, 'internal'),
    './package.json': './package.json',
  },
  typesVersions: { '*': { internal: ['./dist/internal.d.ts'] } },
});

export default [
  // The readers hold no state, so their ES module is a real one that bundlers can shake.
  {
    entry: ['src/index.ts'],
    format: ['cjs', 'esm'],
    target: 'es2019',
    silent: true,
    dts: { entry: ['src/index.ts', 'src/internal.ts'] },
    tsconfig: '../../tsconfig.base.json',
  },
  ...bundles({ entries: { internal: {} }, usesPlatform: true }),
] satisfies Options[];
