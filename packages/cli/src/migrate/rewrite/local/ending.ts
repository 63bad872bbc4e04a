// How a file's relative imports end. Node finds `./errors.ts` only by that very name when it runs
// TypeScript itself, and only as `./errors.js` once a compiler has been at it.
import { dirname, join } from 'node:path';
import { sectionOf } from '../../../project/documents';
import { specifiersIn } from '../../../project/imports';
import type { Codebase } from '../../read/codebase';
import { isTypeScript } from '../../read/parse';
import { settingsFor } from '../../read/settings';

/** For a file errors.ts: './errors.ts', './errors.js' or './errors'. */
export type Ending = 'source' | 'emitted' | 'none';

const RUNS_TYPESCRIPT = /\b(?:node|deno run)(?: +--?[\w=.-]+)* +['"]?[\w./*-]+\.[cm]?ts\b/;
const HAS_LOADER = /\b(?:tsx|ts-node|register|tsimp)\b/;

const habits = new WeakMap<Codebase, Map<string, Ending>>();

/** It goes by the file's own imports, then by those of its package, and then by the settings. */
export function endingFor(codebase: Codebase, importer: string): Ending {
  const [own] = endingsIn(codebase, importer);
  if (own) return own;
  const known = habits.get(codebase) ?? new Map<string, Ending>();
  const config = codebase.configs.of(importer);
  const key = [codebase.packageOf(importer).folder, config?.path, isTypeScript(importer)].join();
  const ending =
    known.get(key) ?? habitAround(codebase, importer) ?? endingInSettings(codebase, importer);
  habits.set(codebase, known.set(key, ending));
  return ending;
}

/** Only an import of a file in the importer's own language says anything. */
function endingsIn({ texts }: Codebase, path: string): Ending[] {
  const isTyped = isTypeScript(path);
  return specifiersIn(texts.get(path) ?? '').flatMap((specifier) => {
    if (!specifier.startsWith('.') || /\.(?:json|s?css|svg|png|vue|node)$/.test(specifier))
      return [];
    if (/\.[cm]?tsx?$/.test(specifier)) return isTyped ? 'source' : [];
    if (isTyped && texts.has(join(dirname(path), specifier))) return [];
    return /\.[cm]?jsx?$/.test(specifier) ? 'emitted' : 'none';
  });
}

function habitAround(codebase: Codebase, importer: string): Ending | undefined {
  const counts = { source: 0, emitted: 0, none: 0 };
  for (const path of codebase.texts.keys()) {
    const isAlike =
      isTypeScript(path) === isTypeScript(importer) &&
      codebase.packageOf(path) === codebase.packageOf(importer) &&
      codebase.configs.of(path) === codebase.configs.of(importer);
    for (const ending of isAlike ? endingsIn(codebase, path) : []) counts[ending]++;
  }
  const most = Math.max(...Object.values(counts), 1);
  return (Object.keys(counts) as Ending[]).find((ending) => counts[ending] === most);
}

function endingInSettings(codebase: Codebase, importer: string): Ending {
  if (!isTypeScript(importer)) return 'none';
  const options = codebase.configs.of(importer)?.options;
  if (options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions)
    return 'source';
  if (options?.outDir) return 'none';
  const scripts = Object.values(sectionOf(codebase.packageOf(importer).manifest, 'scripts'));
  const isRunAsItIs = scripts
    .map(String)
    .some((line) => RUNS_TYPESCRIPT.test(line) && !HAS_LOADER.test(line));
  const isDeno = [...settingsFor(codebase, importer).keys()].some((path) =>
    /deno\.jsonc?$/.test(path),
  );
  return isRunAsItIs || isDeno ? 'source' : 'none';
}
