// The command. Each stage imports only from those before it: read, analyse, rewrite, report.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { detectManager } from '../project/package-manager';
import { plural, printJson, startProgress, type Progress } from '../terminal';
import { encode } from '../text/encoding';
import { readWhatCanBeRead, type Edge } from '../tree/walk';
import { reasonOf, UserError } from '../user-error';
import { dependsOnLegacy } from './analyse/uses/legacy-errors';
import { Codebase, type Tick } from './read/codebase';
import { Remarks } from './read/remarks';
import { select } from './read/selection';
import { notesOn } from './report/notes';
import { printResult } from './report/print';
import { resultOf } from './report/result';
import { reviewProject } from './report/review';
import type { Edited } from './rewrite/edited';
import { runPasses, type Goal } from './rewrite/passes';

const MILLISECONDS_A_FRAME = 80;

export interface MigrateOptions extends Goal {
  write?: boolean;
  json?: boolean;
  check?: boolean;
}

export async function migrate(given: string[], options: MigrateOptions): Promise<void> {
  const { to, local, shortMessages, write = false, json, check } = options;
  if (to === 'native' && local !== undefined)
    throw new UserError('--local goes with --to local or --to plain.');
  if (to !== 'plain' && shortMessages)
    throw new UserError('--short-messages goes with --to plain.');
  const remarks = new Remarks();
  const codebase = new Codebase(select(given), remarks);
  const manager = await detectManager(codebase.root);
  const edges = dependenciesOf(codebase, manager);

  const progress = startProgress(`Reading ${plural(codebase.files.length, 'file')}`);
  const tick = ticker(progress);
  const outcome = await codebase
    .read(tick)
    .then(() => runPasses(codebase, options, dependsOnLegacy(codebase, edges), remarks, tick))
    .finally(progress.stop);
  const { edited } = outcome;

  reviewProject(outcome, edges, remarks);
  const changed = write ? saveAll(edited, remarks) : edited;
  const result = resultOf(
    outcome,
    remarks,
    options,
    write,
    changed,
    notesOn(outcome, options, edges, remarks.skipped, manager),
  );
  if (json) printJson(result);
  else printResult(result);
  if (changed.length < edited.length || (check && edited.length > 0)) process.exitCode = 1;
}

// The codemod works on a project that is not installed too, or has no package.json.
function dependenciesOf({ project }: Codebase, manager: string): Edge[] {
  if (!project) return [];
  const { installed, locked } = readWhatCanBeRead(project, manager);
  return [...installed, ...locked];
}

function saveAll(edited: Edited[], remarks: Remarks): Edited[] {
  return edited.filter(({ path, original, text, encoding, isNeeded }) => {
    try {
      const isAsRead =
        original === undefined
          ? !existsSync(path)
          : readFileSync(path).equals(encode(original, encoding));
      if (!isAsRead) throw new Error('it changed during the run');
      mkdirSync(dirname(path), { recursive: true });
      writeFileAtomic.sync(path, encode(text, encoding));
      return true;
    } catch (error) {
      // These come before the source files.
      if (isNeeded)
        throw new UserError(
          `${path} was not written (${reasonOf(error)}), so no source file was changed.`,
          1,
        );
      remarks.skip(path, `it was not written: ${reasonOf(error)}`, original);
      return false;
    }
  });
}

/** The work is synchronous, so it has to pause now and then for the spinner to be drawn. */
function ticker(progress: Progress): Tick {
  let lastFrame = performance.now();
  return async (detail) => {
    if (performance.now() - lastFrame < MILLISECONDS_A_FRAME) return;
    progress.update(detail);
    await setImmediate();
    lastFrame = performance.now();
  };
}
