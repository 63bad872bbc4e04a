import { statSync } from 'node:fs';
import { detectManager } from '../../project/package-manager';
import { UserError } from '../../user-error';
import { Codebase } from './codebase';
import { select } from './selection';

/** The project around `paths`. From here on, paths are read and shown as if the command had been run in `cwd`. */
export async function openCodebase(paths: string[], cwd = '.'): Promise<Codebase> {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${cwd} is not a folder. Give -C the folder of your project.`);
  process.chdir(cwd);
  const selection = select(paths);
  return new Codebase(selection, await detectManager(selection.root));
}
