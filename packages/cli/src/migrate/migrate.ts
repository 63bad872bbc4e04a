// The command. Each stage imports only from those before it: read, analyse, rewrite, report.
import { plural, printJson, startProgress } from '../terminal';
import { UserError } from '../user-error';
import { openCodebase } from './read/open';
import { printResult } from './report/print';
import { resultOf } from './report/result';
import { reviewProject } from './report/review';
import type { Goal } from './rewrite/goal';
import { rewrite } from './rewrite/rewrite';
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
  if (options.readersOnly && (local !== undefined || shortMessages))
    throw new UserError(
      '--readers-only changes no error, so it takes neither --local nor --short-messages.',
    );
  const codebase = await openCodebase(given, options.cwd);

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
