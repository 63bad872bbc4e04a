// The command. Each stage imports only from those before it: read, analyse, rewrite, report.
import { tableAdvice } from '../libraries';
import { plural, printJson, startProgress } from '../terminal';
import { UserError } from '../user-error';
import { isReplaceable } from './read/library-module';
import { openCodebase } from './read/open';
import { printResult } from './report/print';
import { resultOf } from './report/result';
import { reviewProject } from './report/review';
import { newCompilerErrors } from './rewrite/compile';
import type { Goal } from './read/goal';
import { rewrite, type Outcome } from './rewrite/rewrite';
import { save } from './save';

export interface MigrateOptions extends Goal {
  cwd?: string;
  write?: boolean;
  json?: boolean;
  check?: boolean;
}

export async function migrate(given: string[], options: MigrateOptions): Promise<void> {
  const { write = false, json, check } = options;
  checkGoal(options);
  const outcome = await rewriteSafely(given, options);
  const { edited } = outcome;
  const { codebase } = outcome.flows;
  reviewProject(outcome, options);
  if (write) await save(codebase.root, edited);
  const result = resultOf(outcome, options, write);
  if (json) printJson(result);
  else printResult(result);
  if (check && edited.length + codebase.remarks.toPaste.length > 0) process.exitCode = 1;
}

/** A step that leaves errors of two kinds must compile. If it would not, it is taken again with no error changed. */
async function rewriteSafely(paths: string[], options: MigrateOptions): Promise<Outcome> {
  const codebase = await openCodebase(paths, options.cwd);
  const progress = startProgress(`Reading ${plural(codebase.files.length, 'file')}`);
  try {
    const outcome = await rewrite(codebase, options, progress.update);
    const isStep = !codebase.isWholeSelected() || options.readersOnly;
    if (!isStep || (!outcome.changesErrors && outcome.retyped.size === 0)) return outcome;
    progress.update('compiling');
    const holders = newCompilerErrors(codebase, outcome.edited);
    if (holders.length === 0) return outcome;
    return await rewrite(await openCodebase(paths), options, progress.update, holders);
  } finally {
    progress.stop();
  }
}

function checkGoal({ to, from = 'verror', local, shortMessages, readersOnly }: Goal): void {
  if (to === 'native' && local !== undefined)
    throw new UserError('--local goes with --to local or --to plain.');
  if (to === 'native' && shortMessages)
    throw new UserError('--short-messages goes with --to local or --to plain.');
  if (readersOnly && (local !== undefined || shortMessages))
    throw new UserError(
      '--readers-only changes no error, so it takes neither --local nor --short-messages.',
    );
  if (from === 'verror') return;
  if (shortMessages) throw new UserError('--short-messages is only for verror.');
  if (to === 'plain' && local !== undefined)
    throw new UserError(`With --from ${from}, --local goes with --to local.`);
  if (to === 'local' && !isReplaceable(from))
    throw new UserError(`${from} has no local module. ${tableAdvice(from)}`);
}
