// Which file each tool gets. docs/architecture.md gives the reasons.
import { isInternal, subpaths, type Layout } from './layout';
import type { Fields } from './manifest';

/** What the bridge loads: the ES module in a bundler that prefers those, and else CommonJS. */
export const IMPORTS = {
  '#build/*': { module: './dist/esm/*.mjs', default: './dist/*.js' },
};

/** Keeps a bundler from looking for polyfills of the modules that core/src/support/platform asks Node for. */
export const BROWSER = { assert: false, util: false };

/** The fields of a shim's package.json that follow from its layout. */
export function shimFields(layout: Layout): Fields {
  const { bundlerRoot = 'index', isMarkedAsEsModule, scriptGlobal, entries } = layout;
  const conditions = (name: string, forBundlers = name): Fields =>
    isMarkedAsEsModule ? withFacade(name) : likeOriginal(name, forBundlers, entries[name]?.isNew);
  // A pattern such as './*.js' would be shorter, but webpack 5 had none until 2023.
  const spellings = subpaths(layout).flatMap(([path, name]) => [
    [path, name] as const,
    [`${path}.js`, name] as const,
  ]);
  const special = spellings.filter(([path, name]) => path !== name || entries[name]?.isNew);
  const script = './dist/index.iife.js';
  return {
    // With 'commonjs' spelled out, TypeScript no longer lets `import * as VError` be called.
    type: undefined,
    files: [
      ...new Set(['dist', ...subpaths(layout).map(([path]) => `${path}.js`.replace(/\/.*/, ''))]),
    ],
    main: `./dist/${bundlerRoot}.js`,
    types: './dist/index.d.ts',
    browser: BROWSER,
    imports: IMPORTS,
    exports: {
      '.': conditions('index', bundlerRoot),
      ...Object.fromEntries(special.map(([path, name]) => [`./${path}`, conditions(name)])),
      './*': conditions('*'),
      ...(scriptGlobal && { './dist/index.iife': script, './dist/index.iife.js': script }),
      ...(Object.keys(entries).some(isInternal) && { './internal/*': null }),
      './package': './package.json',
      './package.json': './package.json',
    },
    // For compilers that ignore `exports`.
    typesVersions: {
      '*': {
        ...Object.fromEntries(spellings.map(([path, name]) => [path, [`./dist/${name}.d.ts`]])),
        package: ['./package.json'],
      },
    },
  };
}

/** webpack and the type checker see CommonJS, as they did, so `import * as VError` is callable. */
function likeOriginal(name: string, forBundlers: string, isNew = false): Fields {
  const [commonJs, bridge] = [`./dist/${forBundlers}.js`, `./dist/bridge/${forBundlers}.js`];
  const facade = `./dist/${name}.mjs`;
  const types = { import: `./dist/${name}.d.mts`, default: `./dist/${name}.d.ts` };
  return {
    types: isNew ? types : { node: types, default: types.default },
    webpack: commonJs,
    'react-native': commonJs,
    node: { import: facade, default: `./dist/${name}.js` },
    import: { module: `./dist/esm/${forBundlers}.mjs`, default: isNew ? facade : bridge },
    default: bridge,
  };
}

/** `import` always gets an ES module, whose default export is the whole of the exports. */
export function withFacade(name: string): Fields {
  const [facade, commonJs] = [`./dist/${name}.mjs`, `./dist/${name}.js`];
  return {
    import: {
      types: `./dist/${name}.d.mts`,
      webpack: facade,
      node: facade,
      module: `./dist/esm/${name}.mjs`,
      default: facade,
    },
    require: {
      types: `./dist/${name}.d.ts`,
      webpack: commonJs,
      node: commonJs,
      'react-native': commonJs,
      default: `./dist/bridge/${name}.js`,
    },
  };
}
