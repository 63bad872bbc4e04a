// Brings the installed packages back after a failure, as the transaction does the project's files.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../project/project';
import { labelOf } from '../../tree/package';
import { readInstalled } from '../../tree/walk';
import type { Builds } from './builds';
import type { Manager } from '../managers/manager';

/** It gives the advice for what it could not bring back. */
type Recover = (reinstall: () => Promise<void>, builds: Builds | undefined) => Promise<string>;

/** Notes the install as it is now. */
export function prepareRecovery(project: Project, { name, installFiles }: Manager): Recover {
  const cache = installFiles && join(project.root, installFiles.cache);
  const listCache = (): string[] =>
    cache && existsSync(cache) ? readdirSync(cache).map((file) => join(cache, file)) : [];
  const [cached, installed] = [listCache(), describeInstall(project)];
  const isAsBefore = (): boolean =>
    describeInstall(project) === installed && cached.every((path) => existsSync(path));

  return async (reinstall, builds) => {
    for (const path of listCache()) if (!cached.includes(path)) rmSync(path);
    // The first failure is the one to report.
    if (!isAsBefore()) await reinstall().catch(() => undefined);
    try {
      builds?.restore();
      if (isAsBefore()) return '';
    } catch {
      // The advice covers it.
    }
    return ` Run "${name} install" to restore the installed packages too.`;
  };
}

function describeInstall(project: Project): string | undefined {
  try {
    return readInstalled(project)
      .map(({ dependent, installed }) => `${labelOf(dependent)} ${labelOf(installed)}`)
      .join('\n');
  } catch {
    // An install that was cut short can leave half a manifest.
    return undefined;
  }
}
