// One TypeScript program over the files in question, whichever tsconfig each belongs to.
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { readTextIfExists } from '../../../project/files';
import { SOURCE_FILE } from '../../../project/source-files';
import type { ProjectFiles } from '../../read/project-files';

// Some packages have a hundred megabytes of declarations. What lies past this much of one is `any`.
const BYTES_A_PACKAGE = 1_500_000;

const PARSING = {
  languageVersion: ts.ScriptTarget.ESNext,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
};

// Enough of verror to tell its errors, with or without @types/verror, and before a swap too.
export const VERROR_FILE = '/verror.d.ts';
const VERROR_TYPES = `
  declare class VError extends Error {
    constructor(...args: any[]);
    cause(): Error | undefined;
    static VError: typeof VError;
    static cause(err: any): Error | null;
    static findCauseByName(err: any, name: any): Error | null;
    static errorFromList(errors: any): Error | null;
    static fullStack(err: any): string;
  }
  type Instance = VError;
  declare namespace VError {
    type VError = Instance;
    class SError extends VError {}
    class WError extends VError {}
    class MultiError extends VError { errors(): Error[] }
  }
  export = VError;`;

export function createProgram(project: ProjectFiles, roots: string[]): ts.Program {
  const { root, resolver, texts } = project;
  const typeRoot = join(root, 'node_modules', '@types');
  const options: ts.CompilerOptions = {
    allowJs: true,
    allowNonTsExtensions: true,
    strict: true,
    useUnknownInCatchVariables: false,
    esModuleInterop: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.esnext.d.ts'],
    typeRoots: [typeRoot],
    types: existsSync(join(typeRoot, 'node')) ? ['node'] : [],
  };
  const isAffordable = budget();

  function resolve(importer: string, specifier: string): string | undefined {
    if (project.libraryAt(importer, specifier)?.library.name === 'verror') return VERROR_FILE;
    const file = resolver.typesOf(importer, specifier);
    return file && (texts.has(file) || (/\.d\.[cm]?ts$/.test(file) && isAffordable(file)))
      ? file
      : undefined;
  }

  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    getSourceFile(name) {
      const text =
        name === VERROR_FILE ? VERROR_TYPES : (texts.get(join(name)) ?? readTextIfExists(name));
      // A script in `bin` has no extension to tell its language by.
      const kind = SOURCE_FILE.test(name) ? undefined : ts.ScriptKind.JS;
      return text === undefined ? text : ts.createSourceFile(name, text, PARSING, true, kind);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const resolvedFileName = resolve(importer, text);
        const extension = /(?:\.d)?\.\w+$/.exec(resolvedFileName ?? '')?.[0] ?? '';
        return { resolvedModule: resolvedFileName ? { resolvedFileName, extension } : undefined };
      }),
  };
  return ts.createProgram(roots, options, host);
}

function budget(): (file: string) => boolean {
  const spent = new Map<string, number>();
  const granted = new Set<string>();
  return (file) => {
    if (granted.has(file)) return true;
    const folder = /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? dirname(file);
    const total = (spent.get(folder) ?? 0) + statSync(file).size;
    if (total > BYTES_A_PACKAGE) return false;
    spent.set(folder, total);
    granted.add(file);
    return true;
  };
}
