// The command. It only reads.
import { Flows } from '../migrate/analyse/uses/flows';
import { openCodebase } from '../migrate/read/open';
import { shownPath } from '../project/files';
import { color, firstFew, plural, print, printError, printJson, startProgress } from '../terminal';
import { nextStep } from './next-step';
import { STAGES, surveyFiles, totalsOf, type FileStatus, type LibraryStatus } from './survey';

export interface StatusOptions {
  cwd?: string;
  json?: boolean;
  max?: number;
}

/** This is also the shape of `status --json`. */
interface Status {
  /** How many files import a legacy API, which is what `--max` limits. */
  legacyFiles: number;
  libraries: LibraryStatus[];
  files: FileStatus[];
  skipped: { file: string; reason: string }[];
  next: string;
}

const LABELS = { legacy: 'on the legacy API', native: 'on /native', local: 'on a local module' };
const SKIPPED_SHOWN = 5;

export async function status(paths: string[], { cwd, json, max }: StatusOptions): Promise<void> {
  const codebase = await openCodebase(paths, cwd);
  const progress = startProgress(`Reading ${plural(codebase.files.length, 'file')}`);
  try {
    codebase.read(progress.update);
  } finally {
    progress.stop();
  }
  const flows = Flows.ofAll(codebase);
  const files = surveyFiles(flows);
  const libraries = totalsOf(files, flows);
  const legacy = files.filter(({ imports }) => imports.includes('legacy'));
  const skipped = codebase.remarks.skipped.filter(({ path }) => codebase.isSelected(path));
  const result: Status = {
    legacyFiles: new Set(legacy.map(({ file }) => file)).size,
    libraries,
    files,
    skipped: skipped.map(({ path, reason }) => ({ file: shownPath(path), reason })),
    next: nextStep(flows, libraries, files),
  };
  if (json) printJson(result);
  else printStatus(result);

  if (max === undefined) return;
  const unknown = skipped.filter(({ text }) => text === undefined).length;
  if (result.legacyFiles + unknown <= max) return;
  const more = unknown > 0 ? `, and ${unknown} that may can't be read` : '';
  printError(`${importing(result.legacyFiles)}${more}. --max allows ${max}.`);
  process.exitCode = 1;
}

function importing(count: number): string {
  return `${plural(count, 'file imports', 'files import')} a legacy API`;
}

function printStatus({ legacyFiles, libraries, files, skipped, next }: Status): void {
  for (const { name, files: fileCounts, sites, reads, modules } of libraries) {
    print(color.bold(name));
    for (const stage of STAGES) {
      const where = stage === 'local' && modules.length > 0 ? ` (${firstFew(modules)})` : '';
      const counts = `${plural(fileCounts[stage], 'file')}, ${plural(sites[stage], 'site')}`;
      print(`  ${LABELS[stage].padEnd(18)} ${counts}${where}`);
    }
    const lines = files
      .filter(({ library }) => library === name)
      .flatMap(({ file, reads: own }) => own.map(({ line }) => `${file}:${line}`));
    if (reads > 0 || name === 'verror') {
      const where = reads > 0 ? `: ${firstFew([...new Set(lines)])}` : '';
      print(`  ${plural(reads, 'read still needs', 'reads still need')} the method${where}`);
    }
    print();
  }
  for (const { file, reason } of skipped.slice(0, SKIPPED_SHOWN))
    print(`Skipped ${file}: ${reason}`);
  if (skipped.length > SKIPPED_SHOWN)
    print(`Skipped ${skipped.length - SKIPPED_SHOWN} more, which --json lists.`);
  print(`${importing(legacyFiles)}.`);
  print(`${color.yellow('Next:')} ${next}`);
}
