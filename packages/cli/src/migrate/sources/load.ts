// Parsing is the cost of a run, so a look at the text picks the files that could matter. It only
// has to miss none: what a file really does is read from its syntax.
import { readFileSync, statSync } from 'node:fs';
import { specifiersIn } from '../../project/imports';
import { SOURCE_FILE } from '../../project/source-files';
import { decode, type Encoding } from '../../text/encoding';
import { reasonOf } from '../../user-error';
import { Flows } from '../flow/flows';
import type { Report } from '../report/report';
import { libraryModuleOf, resolveLocal } from './resolve';
import { Source } from './source';

const MAX_FILE_BYTES = 1024 * 1024;

const READS_ERRORS =
  /\b(?:cause|errors)['"`\]\s!]{0,9}(?:\?\.)?\(|typeof.{1,80}\bcause\b|[SVW]Error|jse_|shortMessage|(?:\be|rr|rror)\.info\b/;

interface Unparsed {
  text: string;
  encoding: Encoding;
  localImports: string[];
}

export async function loadSources(
  files: string[],
  isSelected: (path: string) => boolean,
  report: Report,
  tick: (detail: string) => Promise<void>,
): Promise<Source[]> {
  const sources: Source[] = [];
  const unparsed = new Map<string, Unparsed>();

  function parse(path: string, { text, encoding }: Unparsed): void {
    unparsed.delete(path);
    try {
      sources.push(new Source(path, text, encoding, isSelected(path)));
    } catch (error) {
      report.skip(path, `it does not parse: ${reasonOf(error)}`, text);
    }
  }

  for (const [position, path] of files.entries()) {
    await tick(`${position + 1} of ${files.length}`);
    const file = read(path, report, isSelected(path));
    if (!file) continue;
    const specifiers = specifiersIn(file.text);
    const entry = {
      ...file,
      localImports: specifiers.filter((specifier) => specifier.startsWith('.')),
    };
    unparsed.set(path, entry);
    if (specifiers.some(libraryModuleOf) || READS_ERRORS.test(file.text)) parse(path, entry);
  }

  // Then whatever imports a module that hands a library on, until no more turn up.
  for (let known = 0; ;) {
    const flows = new Flows(sources);
    const reexporters = new Set(
      sources.filter((source) => flows.of(source).exports.size > 0).map(({ path }) => path),
    );
    if (reexporters.size === known) return sources;
    known = reexporters.size;
    const stems = new Set([...reexporters].map(stemOf));
    for (const [path, file] of unparsed) {
      const leadsThere = (specifier: string): boolean =>
        (stems.has('index') || stems.has(stemOf(specifier))) &&
        resolveLocal(path, specifier, (target) => reexporters.has(target)) !== undefined;
      if (file.localImports.some(leadsThere)) parse(path, file);
    }
  }
}

function stemOf(path: string): string {
  return path.replace(/.*[\\/]/, '').replace(SOURCE_FILE, '');
}

function read(
  path: string,
  report: Report,
  isSelected: boolean,
): ReturnType<typeof decode> | undefined {
  const isScript = !SOURCE_FILE.test(path);
  try {
    if (statSync(path).size > MAX_FILE_BYTES) {
      if (isSelected && !isScript) report.skip(path, 'it is over the size limit of 1 MiB');
      return undefined;
    }
    const file = decode(readFileSync(path));
    return isScript && !/^#!.*\bnode\b/.test(file.text) ? undefined : file;
  } catch (error) {
    report.skip(path, `it can't be read: ${reasonOf(error)}`);
    return undefined;
  }
}
