// The files of one entry. docs/architecture.md says which tool gets which.
import { posix } from 'node:path';
import type { Options } from 'tsup';
import { bundle } from './bundle';
import type { DeclaredExports } from './declared-exports';
import { specifierFor, write } from './files';

export interface EntryBuild {
  name: string;
  declared: DeclaredExports;
  siblings?: string[];
  sloppy?: boolean;
  /** The source has named exports, which make up the default export together. */
  isNamespace?: boolean;
}

/** The small files that lead each tool to one of an entry's two builds. */
export function writeFilesAround({ name, declared }: EntryBuild): void {
  const commonJs = `./${posix.basename(name)}.js`;
  write(`dist/${name}.mjs`, facade(commonJs, declared.values));
  write(`dist/${name}.d.mts`, facadeTypes(commonJs, declared));
  write(`dist/bridge/${name}.js`, bridge(name) + namesForNode(declared.values));
}

/** tsup's options for an entry's two builds: CommonJS, and an ES module. */
export function buildsOf({ name, declared, siblings, sloppy, isNamespace }: EntryBuild): Options[] {
  const importShim = isNamespace
    ? `import * as all from 'entry';\nconst shim = { ...all };\n`
    : `import shim from 'entry';\n`;
  const common = { entry: name, siblings, sloppy };
  return [
    {
      ...bundle({ ...common, format: 'cjs', wrapper: `${importShim}export = shim;` }),
      footer: { js: namesForNode(declared.values) },
    },
    {
      ...bundle({ ...common, format: 'esm', wrapper: importShim + exportsOfShim(declared.values) }),
      outDir: 'dist/esm',
    },
  ];
}

// The local names differ from the exported ones, which the classes themselves must keep.
function exportsOfShim(names: string[]): string {
  const named = names.map(
    (name) => `const _${name} = /* @__PURE__ */ (() => shim.${name})();
export { _${name} as ${name} };
`,
  );
  return `export default shim;\n${named.join('')}`;
}

function namesForNode(names: string[]): string {
  if (names.length === 0) return '';
  return `
// Node reads this line for the names that an ES module may import. It never runs.
0 && (module.exports = { ${names.join(', ')} });
`;
}

/** An ES module over the CommonJS one, so that `import` and `require` give the same classes. */
function facade(commonJs: string, names: string[]): string {
  return `import * as loaded from '${commonJs}';

// Babel and Metro add no \`default\` to exports that have \`__esModule\`.
const shim = loaded.default || loaded;

${exportsOfShim(names)}`;
}

function facadeTypes(commonJs: string, { values, types }: DeclaredExports): string {
  return [
    `import shim from '${commonJs}';\n\nexport default shim;\n`,
    values.length > 0 ? `export { ${values.join(', ')} } from '${commonJs}';\n` : '',
    types.length > 0 ? `export type { ${types.join(', ')} } from '${commonJs}';\n` : '',
  ].join('');
}

function bridge(name: string): string {
  const commonJs = specifierFor(`dist/bridge/${name}.js`, `dist/${name}.js`);
  return `// Gives \`require\` the build that \`import\` gets in the same bundler, so that a class exists once.
// Jest before 29.4 can't resolve a \`#\`.
const loaded = typeof jest === 'object' && jest.requireActual
  ? jest.requireActual('${commonJs}')
  : require('#build/${name}');

module.exports = loaded.default || loaded;
`;
}
