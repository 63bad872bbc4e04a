// The files of one entry. docs/architecture.md says which tool gets which.
import { posix } from 'node:path';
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

export async function buildEntry(build: EntryBuild): Promise<void> {
  const { name, declared, siblings, sloppy, isNamespace } = build;
  const importShim = `import ${isNamespace ? '* as ' : ''}shim from 'entry';\n`;
  const common = { entry: name, siblings, freeze: false };
  await bundle({
    ...common,
    file: `dist/${name}.js`,
    format: 'cjs',
    exports: 'default',
    strict: !sloppy,
    wrapper: `${importShim}export default shim;`,
    outro: namesForNode(declared.values),
  });
  await bundle({
    ...common,
    file: `dist/esm/${name}.mjs`,
    format: 'es',
    wrapper: importShim + exportsOfShim(declared.values),
  });

  const commonJs = `./${posix.basename(name)}.js`;
  write(`dist/${name}.mjs`, facade(commonJs, declared.values));
  write(`dist/${name}.d.mts`, facadeTypes(commonJs, declared));
  write(`dist/bridge/${name}.js`, bridge(name) + namesForNode(declared.values));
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
