// Which file each tool gets. docs/architecture.md gives the reasons.
import { isInternal, subpaths, type Layout } from './layout';
import type { Fields } from './manifest';

/** What the bridge loads: the ES module in a bundler that prefers those, and else CommonJS. */
export const IMPORTS = {
  '#build/*': { module: './dist/esm/*.mjs', default: './dist/*.js' },
};

/** Keeps a bundler from looking for polyfills of the modules that core/src/platform asks Node for. */
export const BROWSER = { assert: false, util: false };

/** The fields of a shim's package.json that follow from its layout. */
export function shimFields(layout: Layout): Fields {
  const { bundlerRoot = 'index', isMarkedAsEsModule, scriptGlobal } = layout;
  const conditions = isMarkedAsEsModule ? withFacade : likeOriginal;
  const script = './dist/index.iife.js';
  const shipped = subpaths(layout).flatMap(([path]) =>
    path.includes('/') ? path.slice(0, path.indexOf('/')) : [`${path}.js`, `${path}.d.ts`],
  );
  return {
    // With 'commonjs' spelled out, TypeScript no longer lets `import * as VError` be called.
    type: undefined,
    files: [...new Set(['dist', ...shipped])],
    main: `./dist/${bundlerRoot}.js`,
    types: './dist/index.d.ts',
    browser: BROWSER,
    imports: IMPORTS,
    exports: {
      '.': conditions('index', bundlerRoot),
      './*': conditions('*'),
      ...(scriptGlobal && { './dist/index.iife': script, './dist/index.iife.js': script }),
      ...(Object.keys(layout.entries).some(isInternal) && { './internal/*': null }),
      './package': './package.json',
      './package.json': './package.json',
    },
    typesVersions: { '*': { package: ['./package.json'] } },
  };
}

/** webpack and the type checker see CommonJS, as they did, so `import * as VError` is callable. */
function likeOriginal(name: string, forBundlers = name): Fields {
  const commonJs = `./dist/${forBundlers}.js`;
  return {
    import: {
      node: { types: `./dist/${name}.d.mts`, webpack: commonJs, default: `./dist/${name}.mjs` },
      types: `./dist/${name}.d.ts`,
      webpack: commonJs,
      'react-native': commonJs,
      module: `./dist/esm/${forBundlers}.mjs`,
      default: `./dist/bridge/${forBundlers}.js`,
    },
    require: forRequire(name, forBundlers),
  };
}

/** `import` always gets an ES module, whose default export is the whole of the exports. */
export function withFacade(name: string): Fields {
  const facade = `./dist/${name}.mjs`;
  return {
    import: {
      types: `./dist/${name}.d.mts`,
      webpack: facade,
      node: facade,
      module: `./dist/esm/${name}.mjs`,
      default: facade,
    },
    require: forRequire(name, name),
  };
}

function forRequire(name: string, forBundlers: string): Fields {
  return {
    types: `./dist/${name}.d.ts`,
    webpack: `./dist/${forBundlers}.js`,
    node: `./dist/${name}.js`,
    'react-native': `./dist/${forBundlers}.js`,
    default: `./dist/bridge/${forBundlers}.js`,
  };
}
