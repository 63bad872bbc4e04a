// The command. Each stage imports only from those before it: read, analyse, rewrite, report.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { readIfExists } from '../project/files';
import { detectManager } from '../project/package-manager';
import { plural, printJson, startProgress } from '../terminal';
import { decode, encode } from '../text/encoding';
import { reasonOf, UserError } from '../user-error';
import { Codebase } from './read/codebase';
import type { Remarks } from './read/remarks';
import { select } from './read/selection';
import { printResult } from './report/print';
import { resultOf } from './report/result';
import { reviewProject } from './report/review';
import type { Edited } from './rewrite/edited';
import { rewrite, type Goal } from './rewrite/rewrite';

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
  const selection = select(given);
  const codebase = new Codebase(selection, await detectManager(selection.root));

  const progress = startProgress(`Reading ${plural(codebase.files.length, 'file')}`);
  const outcome = await rewrite(codebase, options, progress.update).finally(progress.stop);
  const { edited } = outcome;
  reviewProject(outcome);
  const changed = write ? edited.filter((file) => save(file, codebase.remarks)) : edited;
  const result = resultOf(outcome, options, write, changed);
  if (json) printJson(result);
  else printResult(result);
  if (
    changed.length < edited.length ||
    (check && edited.length + codebase.remarks.toPaste.length > 0)
  )
    process.exitCode = 1;
}

/** Returns whether it could. */
function save({ path, original, text, isNeeded }: Edited, remarks: Remarks): boolean {
  try {
    const bytes = readIfExists(path);
    const onDisk = bytes && decode(bytes);
    if (onDisk?.text !== original) throw new Error('it changed during the run');
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, onDisk ? encode(text, onDisk.encoding) : text);
    return true;
  } catch (error) {
    const failure = `not written (${reasonOf(error)})`;
    if (isNeeded) throw new UserError(`${path} was ${failure}, so no source file was changed.`, 1);
    remarks.skip(path, `it was ${failure}`, original);
    return false;
  }
}
