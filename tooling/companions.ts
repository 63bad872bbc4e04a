import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { declaredExports, type DeclaredExports } from './declared-exports';
import { publicEntries, subpaths, type Layout } from './layout';

/** Writes what surrounds a shim's bundles: types, ES modules and a real file at each subpath. */
export function writeCompanions(layout: Layout): void {
  cpSync('types', 'dist', { recursive: true });
  const names = publicEntries(layout).map(([name]) => name);
  for (const [name, declared] of declaredExports(names)) {
    const commonJs = `./${posix.basename(name)}.js`;
    write(`dist/${name}.d.mts`, esmTypes(commonJs, declared));
    write(`dist/${name}.mjs`, esmFacade(commonJs, declared.values));
    if (layout.usesPlatform)
      write(`dist/browser/${name}.mjs`, esmFacade(commonJs, declared.values));
  }
  for (const [subpath, name] of subpaths(layout)) {
    const target = posix.relative(posix.dirname(subpath), `dist/${name}.js`);
    const specifier = target.startsWith('.') ? target : `./${target}`;
    write(`${subpath}.js`, `module.exports = require('${specifier}');\n`);
  }
}

/** The ES module re-exports the CommonJS one, so `import` and `require` give the same classes. */
export function esmFacade(commonJs: string, names: string[]): string {
  // Each read is marked pure, so that a bundler can drop the names that a program doesn't import.
  const named = names.map(
    (name) => `export const ${name} = /* @__PURE__ */ (() => shim.${name})();\n`,
  );
  return `import shim from '${commonJs}';\n\nexport default shim;\n${named.join('')}`;
}

function esmTypes(commonJs: string, { values, types }: DeclaredExports): string {
  return [
    `import shim from '${commonJs}';\n\nexport default shim;\n`,
    values.length > 0 ? `export { ${values.join(', ')} } from '${commonJs}';\n` : '',
    types.length > 0 ? `export type { ${types.join(', ')} } from '${commonJs}';\n` : '',
  ].join('');
}

export function write(path: string, text: string): void {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}
