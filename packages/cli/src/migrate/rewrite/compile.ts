// To TypeScript, the errors of two entries have types that don't fit each other. They can meet through
// inference, as in `let last = new VError('a'); last = load()`, so the compiler is asked.
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { Holder } from '../analyse/holders/holder';
import type { Codebase } from '../read/codebase';
import type { Config } from '../read/configs';
import { isTypeScript } from '../read/parse';
import type { Edited } from './edited';

// That /native doesn't resolve before a swap has a note of its own.
const CANNOT_FIND_MODULE = 2307;

/** A holder of every import, for each error that the edits would give the compiler. */
export function newCompilerErrors(codebase: Codebase, edited: Edited[]): Holder[] {
  const texts = new Map(edited.map(({ path, text }) => [path, text]));
  const typed = edited.filter(({ path }) => isTypeScript(path));
  const configs = new Set(typed.flatMap(({ path }) => codebase.configs.of(path) ?? []));
  return [...configs].flatMap((config) => {
    const after = diagnosticsOf(config, texts);
    if (after.length === 0 || after.some(isUnresolvedEntry)) return [];
    const files = new Set(after.map(({ file }) => file.fileName));
    const before = diagnosticsOf(config, new Map(), files).map(keyOf);
    // Their texts may name the types in other words now, so they are told apart by file and code.
    const isNew = (diagnostic: ts.DiagnosticWithLocation): boolean => {
      const at = before.indexOf(keyOf(diagnostic));
      if (at >= 0) before.splice(at, 1);
      return at < 0;
    };
    return after.filter(isNew).map(holderFor);
  });
}

function diagnosticsOf(
  config: Config,
  texts: Map<string, string>,
  only?: Set<string>,
): ts.DiagnosticWithLocation[] {
  const readFile = (path: string): string | undefined =>
    texts.get(join(path)) ?? ts.sys.readFile(path);
  const fileExists = (path: string): boolean => texts.has(join(path)) || ts.sys.fileExists(path);
  // `--to plain` may have added to `lib`.
  const { lib } = ts.parseJsonSourceFileConfigFileContent(
    ts.readJsonConfigFile(config.path, readFile),
    { ...ts.sys, readFile, readDirectory: () => [] },
    dirname(config.path),
  ).options;
  const options = { ...config.options, ...(lib && { lib }), noEmit: true, composite: false };
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    readFile,
    fileExists,
    getSourceFile(name, version) {
      const text = readFile(name);
      return text === undefined ? undefined : ts.createSourceFile(name, text, version, true);
    },
  };
  const program = ts.createProgram([...config.included], options, host);
  return program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && (only?.has(file.fileName) ?? true))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .filter((diagnostic): diagnostic is ts.DiagnosticWithLocation => diagnostic.file !== undefined);
}

function keyOf({ file, code }: ts.DiagnosticWithLocation): string {
  return `${file.fileName} ${code}`;
}

function isUnresolvedEntry({ code, messageText }: ts.Diagnostic): boolean {
  return code === CANNOT_FIND_MODULE && String(messageText).includes('/native');
}

function holderFor({ file, start, code }: ts.DiagnosticWithLocation): Holder {
  return {
    place: { path: join(file.fileName), text: file.text, offset: start },
    what: `would no longer compile (TS${code})`,
    cure: 'types',
    holds: () => true,
    isCertain: true,
  };
}
