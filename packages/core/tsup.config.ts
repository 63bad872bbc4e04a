import { defineConfig, type Format, type Options } from 'tsup';
import { bundle } from '../../tooling/bundle';
import { declaredExports } from '../../tooling/declared-exports';
import { prepareEntry } from '../../tooling/entry';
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

const wrapper = "export * from 'entry';";

export default defineConfig([
  // The readers have no class and no state, so each format can have a copy of its own.
  bundle({ entry: 'index', format: 'cjs', wrapper }),
  bundle({ entry: 'index', format: 'esm', wrapper }),
  ...[...declaredExports(['internal'], (entry) => `src/${entry}.ts`)].flatMap(([name, declared]) =>
    prepareEntry({ name, declared, isNamespace: true }),
  ),
  types('index', ['cjs', 'esm']),
  types('internal', ['cjs']),
]);

function types(entry: string, format: Format[]): Options {
  const tsconfig = '../../tsconfig.base.json';
  return { entry: [`src/${entry}.ts`], format, dts: { only: true }, tsconfig, silent: true };
}
