// The command. Each stage imports only from those before it: read, analyse, rewrite, report.
import { statSync } from 'node:fs';
import { detectManager } from '../project/package-manager';
import { plural, printJson, startProgress } from '../terminal';
import { UserError } from '../user-error';
import { Codebase } from './read/codebase';
import { select } from './read/selection';
import { printResult } from './report/print';
import { resultOf } from './report/result';
import { reviewProject } from './report/review';
import { rewrite, type Goal } from './rewrite/rewrite';
import { save } from './save';

export interface MigrateOptions extends Goal {
  cwd?: string;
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
  if (options.cwd !== undefined) enter(options.cwd);
  const selection = select(given);
  const codebase = new Codebase(selection, await detectManager(selection.root));

  const progress = startProgress(`Reading ${plural(codebase.files.length, 'file')}`);
  const outcome = await rewrite(codebase, options, progress.update).finally(progress.stop);
  const { edited } = outcome;
  reviewProject(outcome);
  if (write) await save(codebase.root, edited);
  const result = resultOf(outcome, options, write);
  if (json) printJson(result);
  else printResult(result);
  if (check && edited.length + codebase.remarks.toPaste.length > 0) process.exitCode = 1;
}

/** Paths are then read and shown as if the command had been run there. */
function enter(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${folder} is not a folder. Give -C the folder of your project.`);
  process.chdir(folder);
}
