import { readFileSync, writeFileSync } from 'node:fs';
import { subpaths, type Layout } from './layout';

export type Fields = Record<string, unknown>;

/** The fields of a shim's package.json that follow from its layout. */
export function manifestFields(layout: Layout): Fields {
  const paths = subpaths(layout);
  const exports: Fields = { '.': conditions(layout, 'index') };
  const typePaths: Fields = {};
  for (const [subpath, name] of paths) {
    for (const spelling of [subpath, `${subpath}.js`]) {
      exports[`./${spelling}`] = conditions(layout, name);
      typePaths[spelling] = [`./dist/${name}.d.ts`];
    }
  }
  if (layout.scriptGlobal) exports['./dist/index.iife.js'] = './dist/index.iife.js';

  const shipped = paths.map(([path]) => (path.includes('/') ? path.split('/')[0] : `${path}.js`));
  const browserFiles = Object.keys(layout.entries).map((name) => [
    `./dist/${name}.js`,
    `./dist/browser/${name}.js`,
  ]);
  return {
    files: [...new Set(['dist', ...shipped])],
    main: './dist/index.js',
    types: './dist/index.d.ts',
    browser: layout.usesPlatform ? Object.fromEntries(browserFiles) : undefined,
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: { '*': typePaths },
  };
}

/** Any runtime that does not claim to be Node gets the build that needs nothing from it. */
export function conditions({ usesPlatform }: Pick<Layout, 'usesPlatform'>, name: string): Fields {
  const format = (types: string, code: string): Fields => ({
    types: `./dist/${name}${types}`,
    node: usesPlatform ? `./dist/${name}${code}` : undefined,
    default: `./dist/${usesPlatform ? 'browser/' : ''}${name}${code}`,
  });
  return { import: format('.d.mts', '.mjs'), require: format('.d.ts', '.js') };
}

export function updateManifest(path: string, fields: Fields): void {
  const before = readFileSync(path, 'utf8');
  const after = `${JSON.stringify({ ...JSON.parse(before), ...fields }, null, 2)}\n`;
  if (after !== before) writeFileSync(path, after);
}
