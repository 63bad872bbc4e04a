import { join } from 'node:path';
import { isDocument, type Document } from '../../project/documents';
import { readTextIfExists, relativePath } from '../../project/files';
import { lockfileOf, type ManagerName } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { reasonOf, UserError } from '../../user-error';
import type { Package } from '../package';
import { BUN_FORMAT, bunLockfile, printBinaryLockfile } from './bun';
import type { Format } from './format';
import { graphOf, type Lockfile } from './graph';
import { NPM_FORMAT, npmLockfile } from './npm';
import { PNPM_FORMAT, pnpmLockfile } from './pnpm';
import { YARN_FORMAT, yarnLockfile } from './yarn';

const FORMATS = { npm: NPM_FORMAT, pnpm: PNPM_FORMAT, yarn: YARN_FORMAT, bun: BUN_FORMAT };

/** The project's packages as locked. There are none if there is no lockfile. */
export function readLockfile(project: Project, manager: ManagerName): Package[] {
  const lockfile = open(project, manager);
  return lockfile ? graphOf(project, lockfile) : [];
}

function open(project: Project, manager: ManagerName): Lockfile | undefined {
  const { root, workspaces } = project;
  if (manager === 'pnpm') {
    const documents = workspaces.flatMap(({ folder }): [string, Document][] => {
      const document = parseLockfile(folder, manager);
      return document ? [[relativePath(root, folder), document]] : [];
    });
    return documents.length > 0 ? pnpmLockfile(new Map(documents)) : undefined;
  }
  const document = parseLockfile(root, manager);
  const kind = lockfileOf(root, manager) === 'bun.lockb' ? 'yarn' : manager;
  return (
    document && { npm: npmLockfile, yarn: yarnLockfile, bun: bunLockfile }[kind](document, project)
  );
}

/** The contents of the manager's lockfile in this folder, if it has one. */
export function parseLockfile(folder: string, manager: ManagerName): Document | undefined {
  const file = lockfileOf(folder, manager);
  if (!file) return undefined;
  const path = join(folder, file);
  const format = file === 'bun.lockb' ? YARN_FORMAT : FORMATS[manager];
  let document: unknown;
  try {
    const text =
      file === 'bun.lockb' ? printBinaryLockfile(folder) : (readTextIfExists(path) ?? '');
    if (/^<{7} /m.test(text)) throw new Error('it has a merge conflict');
    document = format.parse(text);
    if (!isDocument(document)) throw new Error('it does not hold an object');
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `${path} can't be read (${reasonOf(error)}). Restore it from version control, or run "${manager} install".`,
    );
  }
  assertKnownFormat(path, document, format);
  return document;
}

function assertKnownFormat(path: string, document: Document, format: Format): void {
  const { known, wayOut = 'A newer causeway may read it.' } = format;
  const version = format.versionOf(document);
  if (version === undefined || known.includes(Math.floor(Number(version)))) return;
  throw new UserError(
    `${path} has format ${String(version)}, and causeway reads only the formats ${known.join(', ')}. ${wayOut}`,
  );
}
