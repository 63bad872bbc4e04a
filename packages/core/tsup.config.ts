import type { Format, Options } from 'tsup';
import { bundle } from '../../tooling/bundle';
import { readDeclaredExports } from '../../tooling/declared-exports';
import { buildsOf, writeFilesAround } from '../../tooling/entry';
import { BROWSER, IMPORTS, withFacade } from '../../tooling/exports-map';
import { definePackage } from '../../tooling/package';

const INTERNAL = 'src/internal.ts';
const declared = readDeclaredExports([INTERNAL])(INTERNAL);
const internal = { name: 'internal', declared, isNamespace: true };
const wrapper = "export * from 'entry';";

export default definePackage({
  manifest: {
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
  },
  builds: [
    // The readers have no class and no state, so each format can have a copy of its own.
    bundle({ entry: 'index', format: 'cjs', wrapper }),
    bundle({ entry: 'index', format: 'esm', wrapper }),
    ...buildsOf(internal),
    types('index', ['cjs', 'esm']),
    types('internal', ['cjs']),
  ],
  writeOtherFiles: () => writeFilesAround(internal),
});

function types(entry: string, format: Format[]): Options {
  return { entry: [`src/${entry}.ts`], format, dts: { only: true }, silent: true };
}
