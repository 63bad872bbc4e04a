import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { rollup, type OutputOptions, type Plugin } from 'rollup';
import ts from 'typescript';

const CORE_SOURCE = resolve(import.meta.dirname, '../packages/core/src');
const WRAPPER = '\0wrapper';

export interface Bundle extends OutputOptions {
  /** The module `src/<entry>.ts`. */
  entry: string;
  /** The other entries of the package. They are loaded at run time, so that a class exists once. */
  siblings?: string[];
  /** The text of a module that imports the entry as 'entry', and exports in its place. */
  wrapper?: string;
}

/** Writes one file with the part of core that it uses inlined. Names and comments are kept. */
export async function bundle({ entry, siblings = [], wrapper, ...output }: Bundle): Promise<void> {
  const source = resolve('src', `${entry}.ts`);
  const extension = output.format === 'es' ? '.mjs' : '.js';

  const link: Plugin = {
    name: 'link',
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (importer === WRAPPER) return source;
      if (specifier === '@causeway/core') return resolve(CORE_SOURCE, 'index.ts');
      if (specifier === '@causeway/core/internal') return resolve(CORE_SOURCE, 'internal.ts');
      const target = resolve(dirname(importer), specifier);
      if (target === resolve(CORE_SOURCE, 'platform/require') && output.format !== 'cjs') {
        return `${target}.esm.ts`;
      }
      const isSibling = siblings.some((name) => target === resolve('src', name));
      if (!isSibling) return `${target}.ts`;
      const path = relative(dirname(source), target).replaceAll('\\', '/');
      return { id: (path.startsWith('../') ? path : `./${path}`) + extension, external: true };
    },
    load: (id) => (id === WRAPPER ? wrapper : withoutTypes(id)),
  };

  const build = await rollup({
    input: wrapper ? WRAPPER : source,
    plugins: [link],
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: (id) => !id.startsWith(CORE_SOURCE) },
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  await build.write({ generatedCode: { constBindings: true, objectShorthand: true }, ...output });
}

const compiled = new Map<string, string>();

function withoutTypes(file: string): string {
  const compilerOptions: ts.CompilerOptions = {
    // The newest syntax that webpack 4 and browserify can parse.
    target: ts.ScriptTarget.ES2019,
    module: ts.ModuleKind.ESNext,
  };
  const code =
    compiled.get(file) ??
    ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions }).outputText;
  compiled.set(file, code);
  return code;
}
