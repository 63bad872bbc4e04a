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
import { formatterFor, type Format } from '../prettier';

const LINT_TIMEOUT = 300_000;

export interface Draft extends Edited {
  importers: string[];
}

export async function polish(codebase: Codebase, drafts: Draft[]): Promise<Edited[]> {
  const formatted: (Draft & { format: Format })[] = [];
  for (const draft of drafts) {
    const { path, original, text, importers } = draft;
    const sample = original ?? codebase.texts.get(importers[0] ?? '') ?? '';
    const format = await formatterFor(codebase.root, path, sample, original === undefined);
    formatted.push({ ...draft, format, text: await format(text) });
  }

  const linted = await lint(formatted.filter(hasEslint).map((draft) => jobFor(codebase, draft)));
  const edited: Edited[] = [];
  for (const { path, original, text, format } of formatted) {
    const fixed = linted[path];
    const isUsable = fixed !== undefined && isStillModule(path, fixed);
    edited.push({ path, original, text: isUsable ? await format(fixed) : text });
  }
  return edited;
}

function hasEslint({ path }: Draft): boolean {
  return ['eslint', 'xo'].some((name) => installedManifest(path, name));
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
