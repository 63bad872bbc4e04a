// Adds to `lib` what the rewritten code needs to compile.
import { parseTree } from 'jsonc-parser';
import ts from 'typescript';
import { groupBy } from '../../../group-by';
import { stringsOf } from '../../../project/documents';
import { isInside, readTextIfExists } from '../../../project/files';
import { applySetting } from '../../../text/edit';
import { mappingAt, outline, type Entry } from '../../../text/outline';
import { splice } from '../../../text/splice';
import type { Codebase } from '../../read/codebase';
import { basesOf, type Config } from '../../read/configs';
import { typeScriptBelow } from '../../read/installed';
import type { Source } from '../../read/source';
import type { Edited } from '../edited';

const EDITIONS: Record<string, string> = { es6: 'es2015', es7: 'es2016', esnext: 'es9999' };

// Each needs those before it, which older compilers don't load by themselves.
const LIBS_FOR_CAUSE = ['es2015.iterable', 'es2021.promise', 'es2022.error'];

export function editConfigs(converted: Source[], codebase: Codebase): Edited[] {
  const lists = new Map<string, Set<string>>();
  const needingCause = converted.filter(
    ({ text, isTypeScript, options }) =>
      (isTypeScript || options.checkJs) && /\bcause\b|Object\.assign\(new Error/.test(text),
  );
  for (const [config, sources] of groupBy(needingCause, ({ path }) => codebase.configs.of(path))) {
    const [source] = sources;
    if (!config || !source) continue;
    const present = libsOf(source, config);
    const covered = (lib: string): boolean =>
      present.some((other) => covers(other.toLowerCase(), lib));
    const assigns = sources.some(({ text }) => text.includes('Object.assign(new Error'));
    const missing = [...(assigns ? ['es2015.core'] : []), ...LIBS_FOR_CAUSE].filter(
      (lib) => !covered(lib),
    );
    if (missing.length === 0) continue;
    const file = fileToEdit(codebase, config);
    lists.set(file, new Set([...(lists.get(file) ?? present), ...missing]));
  }

  return [...lists].map(([path, libs]) => {
    const original = readTextIfExists(path) as string;
    const text = withLibs(path, withObject(original), [...libs]);
    const place = { path, text, offset: text.indexOf('"lib"') };
    const what = `"lib" is now ${[...libs].join(', ')}`;
    codebase.remarks.reviewAt('tsconfig-lib', place, what);
    return { path, original, text };
  });
}

function covers(present: string, wanted: string): boolean {
  const edition = (lib: string): number =>
    Number(lib.replace(/^es(?:next|6|7)\b/, (name) => EDITIONS[name] ?? name).slice(2, 6));
  if (present === wanted || present === wanted.replace(/^es\d+/, 'esnext')) return true;
  return !present.includes('.') && edition(present) >= edition(wanted);
}

/** As the tsconfig spells them, since our own TypeScript may not know them all. */
function libsOf(source: Source, config: Config): string[] {
  const setter = setterOf(config.path, 'lib');
  if (setter)
    return stringsOf(ts.readConfigFile(setter, ts.sys.readFile).config.compilerOptions.lib);
  // With no `lib`, TypeScript loads one file for the target, and that lists the others.
  const file = ts.getDefaultLibFilePath(source.options);
  const listed = ts.preProcessFile(readTextIfExists(file) ?? '').libReferenceDirectives;
  const isUnknown = (lib: string): boolean =>
    lib === 'dom.asynciterable' && typeScriptBelow('5.4', source) !== undefined;
  return listed.map(({ fileName }) => fileName).filter((lib) => !isUnknown(lib));
}

/** The file whose setting for this option counts. */
function setterOf(path: string, key: string, heirs: string[] = []): string | undefined {
  if (optionsIn(path).some((option) => option.key === key)) return path;
  const bases = basesOf(path).filter((base) => !heirs.includes(base));
  return bases.map((base) => setterOf(base, key, [...heirs, path])).findLast(Boolean);
}

/** The project's file that sets `lib`, or else `target`, unless another target inherits from that. */
function fileToEdit({ root, configs, files }: Codebase, config: Config): string {
  const withLib = setterOf(config.path, 'lib');
  const file = withLib ?? setterOf(config.path, 'target');
  if (!file || !isInside(root, file) || file.includes('node_modules')) return config.path;
  const heirs = [...new Set(files.flatMap((path) => configs.around(path)))];
  const wouldLose = heirs.some(
    ({ files: bases, options }) =>
      bases.includes(file) && !options.lib && options.target !== config.options.target,
  );
  return wouldLose ? config.path : file;
}

// To TypeScript, a file with nothing but comments in it is an empty object.
function withObject(text = ''): string {
  return parseTree(text) ? text : text.replace(/[^\n]$/, '$&\n') + '{}\n';
}

function optionsIn(path: string, text = withObject(readTextIfExists(path))): Entry[] {
  return mappingAt(outline(path, text), ['compilerOptions'])?.entries ?? [];
}

// It goes before another option, because the last one may have a comment after it.
function withLibs(file: string, text: string, libs: string[]): string {
  const value = `[${libs.map((lib) => JSON.stringify(lib)).join(', ')}]`;
  const options = optionsIn(file, text);
  if (!options[0] || options.some(({ key }) => key === 'lib'))
    return applySetting(text, { file, path: ['compilerOptions', 'lib'], value, raw: true }).text;
  const { start } = options.find(({ key }) => key === 'target') ?? options[0];
  const [space] = /(?:\r?\n)?[ \t]*$/.exec(text.slice(0, start)) ?? [];
  return splice(text, start, start, `"lib": ${value},${space}`);
}
