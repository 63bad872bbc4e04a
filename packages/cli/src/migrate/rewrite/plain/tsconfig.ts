// Adds to `lib` what the rewritten code needs to compile.
import { parseTree } from 'jsonc-parser';
import ts from 'typescript';
import { isInside, readTextIfExists } from '../../../project/files';
import { applySetting } from '../../../text/edit';
import { mappingAt, outline, type Entry } from '../../../text/outline';
import { splice } from '../../../text/splice';
import type { Codebase } from '../../read/codebase';
import type { Config } from '../../read/configs';
import { typeScriptBelow } from '../../read/installed';
import type { Source } from '../../read/source';
import type { Edited } from '../edited';

const EDITIONS: Record<string, string> = { es6: 'es2015', es7: 'es2016', esnext: 'es9999' };

// Each needs those before it, which older compilers don't load by themselves.
const LIBS_FOR_CAUSE = ['es2015.iterable', 'es2021.promise', 'es2022.error'];

export function editConfigs(converted: Source[], codebase: Codebase): Edited[] {
  const lists = new Map<string, Set<string>>();
  for (const source of converted) {
    const { path, text, isTypeScript, options } = source;
    const config = codebase.configs.of(path);
    if (!config || !(isTypeScript || options.checkJs) || !/\bcause\b/.test(text)) continue;
    const present = libsOf(source);
    const missing = LIBS_FOR_CAUSE.filter((lib) => !present.some((other) => covers(other, lib)));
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
  if (present === wanted) return true;
  return !present.includes('.') && edition(present) >= edition(wanted);
}

function libsOf(source: Source): string[] {
  const { options } = source;
  if (options.lib) return options.lib.map((file) => file.replace(/^lib\.|\.d\.ts$/g, ''));
  // With no `lib`, TypeScript takes that of the target, and the browser's.
  const [, edition = 'es5'] = /^lib\.(es\w+)/.exec(ts.getDefaultLibFileName(options)) ?? [];
  const libs = [edition, 'dom'];
  if (covers(edition, 'es2015')) libs.push('dom.iterable');
  if (covers(edition, 'es2018') && !typeScriptBelow('5.4', source)) libs.push('dom.asynciterable');
  return libs;
}

/** The project's file that sets `lib`, or else `target`, unless another target inherits from that. */
function fileToEdit({ root, configs, files }: Codebase, config: Config): string {
  const setterOf = (key: string): string | undefined =>
    config.files.find((file) => optionsIn(file).some((option) => option.key === key));
  const file = setterOf('lib') ?? setterOf('target');
  if (!file || !isInside(root, file) || file.includes('node_modules')) return config.path;
  const heirs = [...new Set(files.map((path) => configs.of(path)))];
  const inheritsDefault = (heir?: Config): boolean =>
    Boolean(heir?.files.includes(file) && !heir.options.lib);
  const wouldLose = heirs
    .filter(inheritsDefault)
    .some((heir) => heir?.options.target !== config.options.target);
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
