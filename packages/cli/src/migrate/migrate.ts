import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { isInside, relativePath } from '../project/files';
import { listFiles, SOURCE_FILE } from '../project/source-files';
import { plural, printJson, startProgress, unifiedDiff, type Progress } from '../terminal';
import { encode } from '../text/encoding';
import { reasonOf } from '../user-error';
import { runPasses, type Target } from './passes';
import { notesOn } from './report/notes';
import { printResult } from './report/print';
import { Report } from './report/report';
import { countSites, type Result } from './report/result';
import { select } from './selection';
import { loadSources } from './sources/load';
import type { Source } from './sources/source';

const MILLISECONDS_A_FRAME = 80;

export interface MigrateOptions {
  to: Target;
  write?: boolean;
  json?: boolean;
}

export async function migrate(
  given: string[],
  { to: target, write = false, json }: MigrateOptions,
): Promise<void> {
  const { root, paths, outside } = select(given);
  const isSelected = (path: string): boolean => paths.some((named) => isInside(named, path));
  const report = new Report();
  const files = listFiles(root, SOURCE_FILE, (folder, error) =>
    report.skip(folder, `it can't be read: ${reasonOf(error)}`),
  );
  for (const path of outside) report.skip(path, 'it is a link that leads out of the project', '');
  for (const path of paths.filter(
    (named) => named !== root && !files.some((file) => isInside(named, file)),
  )) {
    report.skip(path, 'it holds no source file, or .gitignore hides it', '');
  }

  const progress = startProgress(`Reading ${plural(files.length, 'file')}`);
  const tick = ticker(progress);
  const outcome = await loadSources(files, isSelected, report, tick)
    .then((sources) => runPasses(sources, target, report, tick))
    .finally(progress.stop);
  const { flows, sitesBefore: total } = outcome;

  const edited = flows.sources
    .filter(({ text, original }) => text !== original)
    .sort((a, b) => a.path.localeCompare(b.path, 'en'));
  const changed = write ? edited.filter((source) => save(source, report)) : edited;
  const written = new Set(write ? changed : []);
  const { legacy, native } = countSites(flows);
  const sites = { total, legacy, native, plain: total - legacy - native };
  const shown = (path: string): string => relativePath(process.cwd(), path);

  const result: Result = {
    target,
    written: write,
    filesRead: files.length,
    changed: changed.map(({ path, original, text }) => ({
      file: shown(path),
      diff: unifiedDiff(shown(path), original, text),
    })),
    sites,
    left: report
      .sites((source) => (written.has(source) ? source.text : source.original))
      .map(({ path, ...site }) => ({ file: shown(path), ...site })),
    skipped: report.skipped.map(({ path, reason }) => ({ file: shown(path), reason })),
    notes: await notesOn(root, outcome, sites, report.skipped, target),
  };
  if (json) printJson(result);
  else printResult(result);
  if (changed.length < edited.length) process.exitCode = 1;
}

function save({ path, original, text, encoding }: Source, report: Report): boolean {
  try {
    if (!readFileSync(path).equals(encode(original, encoding)))
      throw new Error('it changed during the run');
    writeFileAtomic.sync(path, encode(text, encoding));
    return true;
  } catch (error) {
    report.skip(path, `it was not written: ${reasonOf(error)}`, original);
    return false;
  }
}

/** The work is synchronous, so it has to pause now and then for the spinner to be drawn. */
function ticker(progress: Progress): (detail: string) => Promise<void> {
  let lastFrame = performance.now();
  return async (detail) => {
    if (performance.now() - lastFrame < MILLISECONDS_A_FRAME) return;
    progress.update(detail);
    await setImmediate();
    lastFrame = performance.now();
  };
}
