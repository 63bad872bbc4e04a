import { copyFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { bundle } from '../../tooling/bundle';
import { declaredExports } from '../../tooling/declared-exports';
import { buildEntry } from '../../tooling/entry';
import { BROWSER, IMPORTS, withFacade } from '../../tooling/exports-map';
import { startBuild } from '../../tooling/files';
import { checkManifest } from '../../tooling/manifest';

checkManifest({
  browser: BROWSER,
  imports: IMPORTS,
  exports: {
    '.': {
      import: { types: './dist/index.d.mts', default: './dist/index.mjs' },
      require: { types: './dist/index.d.ts', default: './dist/index.js' },
    },
    './internal': withFacade('internal'),
    './package.json': './package.json',
  },
});
startBuild();

// The readers have no class and no state, so each format can have a copy of its own.
await bundle({ entry: 'index', file: 'dist/index.js', format: 'cjs', esModule: true });
await bundle({ entry: 'index', file: 'dist/index.mjs', format: 'es' });

for (const [name, declared] of declaredExports(['internal'], (entry) => `src/${entry}.ts`)) {
  await buildEntry({ name, declared, isNamespace: true });
}

const types = await rollup({
  input: { index: 'src/index.ts', internal: 'src/internal.ts' },
  plugins: [dts({ tsconfig: '../../tsconfig.base.json' })],
});
await types.write({ dir: 'dist' });
copyFileSync('dist/index.d.ts', 'dist/index.d.mts');
