// A module goes through the project's own Prettier and ESLint, where it has them installed.
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import type { LintJob } from '../../../lint-job';
import type { Codebase } from '../../read/codebase';
import { installedManifest } from '../../read/installed';
import { parseFile } from '../../read/parse';
import { isForDevelopment } from '../../read/roles';
import { ownModuleIn } from '../../read/library-module';
import type { Edited } from '../edited';
import { reformat } from '../prettier';

const LINT_TIMEOUT = 300_000;

export interface Draft extends Edited {
  importers: string[];
}

export async function polish(codebase: Codebase, drafts: Draft[]): Promise<Edited[]> {
  const format = ({ path, original }: Edited, text: string): Promise<string> =>
    reformat(codebase.root, path, original, text);
  const formatted: Draft[] = [];
  for (const draft of drafts) formatted.push({ ...draft, text: await format(draft, draft.text) });

  const linted = await lint(formatted.filter(hasEslint).map((draft) => jobFor(codebase, draft)));
  const edited: Edited[] = [];
  for (const { path, original, text } of formatted) {
    const fixed = linted[path];
    const isUsable = fixed !== undefined && isStillModule(path, fixed);
    edited.push({
      path,
      original,
      text: isUsable ? await format({ path, original, text }, fixed) : text,
    });
  }
  return edited;
}

function hasEslint({ path }: Draft): boolean {
  return installedManifest(path, 'eslint') !== undefined;
}

function jobFor(codebase: Codebase, { path, original, text, importers }: Draft): LintJob {
  const own = codebase.packageOf(path);
  const alike = [...importers, ...codebase.filesOf(own)].filter(
    (file) => extname(file) === extname(path) && codebase.packageOf(file) === own,
  );
  const standIn = alike.find((file) => !isForDevelopment(own, file)) ?? alike[0];
  return { path, folder: own.folder, text, original, standIn };
}

/** In a process of its own, since a linter's settings are code, and may print or exit. */
async function lint(jobs: LintJob[]): Promise<Record<string, string>> {
  if (jobs.length === 0) return {};
  const { execaNode } = await import('execa');
  const { ipcOutput } = await execaNode(createRequire(import.meta.url).resolve('#lint-job'), {
    ipcInput: jobs,
    nodeOptions: [],
    // Otherwise typescript-eslint may read a file from the disk, in place of the text that it is given.
    env: { TSESTREE_SINGLE_RUN: 'false' },
    stdio: 'ignore',
    timeout: LINT_TIMEOUT,
    reject: false,
  });
  return Object.fromEntries(ipcOutput as [path: string, text: string][]);
}

/** A fix is the linter's own code, and may be wrong. */
function isStillModule(path: string, text: string): boolean {
  try {
    parseFile(path, text);
    return ownModuleIn(path, text) !== undefined;
  } catch {
    return false;
  }
}
