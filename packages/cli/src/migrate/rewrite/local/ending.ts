// How a file's relative imports end. Node finds `./errors.ts` only by that very name when it runs
// TypeScript itself, and only as `./errors.js` once a compiler has been at it. Some bundlers find
// only `./errors`. The imports that the project loads at run time show which it is.
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { sectionOf } from '../../../project/documents';
import { specifiersIn } from '../../../project/imports';
import { loadedSpecifiersIn } from '../../analyse/loaded-imports';
import type { Codebase } from '../../read/codebase';
import { isTypeScript } from '../../read/parse';
import { isForDevelopment } from '../../read/roles';
import { settingsFor } from '../../read/settings';

/** For a file errors.ts: './errors.ts', './errors.js' or './errors'. */
export type Ending = 'source' | 'emitted' | 'none';

const ENOUGH_IMPORTS = 20;
const RUNS_TYPESCRIPT = /\b(?:node|deno run)(?: +--?[\w=.-]+)* +['"]?[\w./*-]+\.[cm]?ts\b/;
const HAS_LOADER = /\b(?:tsx|ts-node|register|tsimp)\b/;

const habits = new WeakMap<Codebase, Map<string, Ending>>();

/** It goes by the file's own imports, then by those of the files like it, and then by the settings. */
export function endingFor(codebase: Codebase, importer: string): Ending {
  const known = habits.get(codebase) ?? new Map<string, Ending>();
  const key = kindOf(codebase, importer) + isForDevelopment(codebase.packageOf(importer), importer);
  const habit =
    known.get(key) ?? habitAround(codebase, importer) ?? endingInSettings(codebase, importer);
  habits.set(codebase, known.set(key, habit));
  // Parsing a file takes time, and it can't change the answer for one that keeps the habit.
  const written = endingsOf(codebase, importer, specifiersIn(codebase.texts.get(importer) ?? ''));
  if (written.every((ending) => ending === habit)) return habit;
  return loadedEndingsIn(codebase, importer)[0] ?? habit;
}

export function isNodeEsModule(codebase: Codebase, file: string): boolean {
  const [, format] = /\.([cm])[jt]s$/.exec(file) ?? [];
  return format ? format === 'm' : codebase.packageOf(file).manifest.type === 'module';
}

function kindOf(codebase: Codebase, path: string): string {
  const { folder } = codebase.packageOf(path);
  return [
    folder,
    codebase.configs.of(path)?.path,
    isTypeScript(path),
    isNodeEsModule(codebase, path),
  ].join();
}

function loadedEndingsIn(codebase: Codebase, path: string): Ending[] {
  const text = codebase.texts.get(path) ?? '';
  if (/\.d\.[cm]?ts$/.test(path) || endingsOf(codebase, path, specifiersIn(text)).length === 0)
    return [];
  // In an ES module, a `require` finds files by other rules than an `import`.
  return endingsOf(codebase, path, loadedSpecifiersIn(path, text, !isNodeEsModule(codebase, path)));
}

/** Only an import of a file in the importer's own language says anything. */
function endingsOf(codebase: Codebase, path: string, specifiers: string[]): Ending[] {
  const isTyped = isTypeScript(path);
  return specifiers.flatMap((specifier) => {
    if (!specifier.startsWith('.') || /\.(?:json|s?css|svg|png|vue|node)$/.test(specifier))
      return [];
    if (/\.[cm]?tsx?$/.test(specifier)) return isTyped ? 'source' : [];
    if (isTyped && codebase.has(join(dirname(path), specifier))) return [];
    return /\.[cm]?jsx?$/.test(specifier) ? 'emitted' : 'none';
  });
}

function habitAround(codebase: Codebase, importer: string): Ending | undefined {
  const own = codebase.packageOf(importer);
  const kind = kindOf(codebase, importer);
  // A test runner finds files that Node would not, so tests say nothing for what is shipped.
  const isShipped = !isForDevelopment(own, importer);
  const found: Ending[] = [];
  for (const path of codebase.filesOf(own)) {
    if (found.length >= ENOUGH_IMPORTS) break;
    if (kindOf(codebase, path) === kind && !(isShipped && isForDevelopment(own, path)))
      found.push(...loadedEndingsIn(codebase, path));
  }
  const count = (ending: Ending): number => found.filter((other) => other === ending).length;
  return found.toSorted((a, b) => count(b) - count(a))[0];
}

function endingInSettings(codebase: Codebase, importer: string): Ending {
  const forNode = isNodeEsModule(codebase, importer) ? 'emitted' : 'none';
  if (!isTypeScript(importer)) return forNode;
  const options = codebase.configs.of(importer)?.options;
  if (options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions)
    return 'source';
  if (options?.outDir && !options.noEmit) return forNode;
  const scripts = Object.values(sectionOf(codebase.packageOf(importer).manifest, 'scripts'));
  const isRunAsItIs = scripts
    .map(String)
    .some((line) => RUNS_TYPESCRIPT.test(line) && !HAS_LOADER.test(line));
  const isDeno = [...settingsFor(codebase, importer).keys()].some((path) =>
    /deno\.jsonc?$/.test(path),
  );
  if (isRunAsItIs || isDeno) return 'source';
  const isBundled = options?.noEmit && options.moduleResolution === ts.ModuleResolutionKind.Bundler;
  return isBundled ? 'none' : forNode;
}
