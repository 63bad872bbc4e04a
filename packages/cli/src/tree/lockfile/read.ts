import { join } from 'node:path';
import { parseSyml } from '@yarnpkg/parsers';
import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { isDocument, type Document } from '../../project/documents';
import { readTextIfExists, relativePath } from '../../project/files';
import { lockfileOf, type ManagerName } from '../../project/package-manager';
import type { Project } from '../../project/project';
import { reasonOf, UserError } from '../../user-error';
import type { Package } from '../package';
import { bunLockfile } from './bun';
import { graphOf, type Lockfile } from './graph';
import { npmLockfile } from './npm';
import { pnpmLockfile } from './pnpm';
import { yarnLockfile } from './yarn';

/** The project's packages as locked. Nothing if there is no lockfile, or only Bun's binary one. */
export function readLockfile(project: Project, manager: ManagerName): Package[] {
  const lockfile = open(project, manager);
  return lockfile ? graphOf(project, lockfile) : [];
}

function open({ root, workspaces }: Project, manager: ManagerName): Lockfile | undefined {
  const parseIn = (folder: string): Document | undefined => {
    const file = lockfileOf(folder, manager);
    return file && file !== 'bun.lockb' ? parse(join(folder, file), manager) : undefined;
  };
  if (manager === 'pnpm') {
    const documents = workspaces.flatMap(({ folder }): [string, Document][] => {
      const document = parseIn(folder);
      return document ? [[relativePath(root, folder), document]] : [];
    });
    return documents.length > 0 ? pnpmLockfile(new Map(documents)) : undefined;
  }
  const document = parseIn(root);
  return document && { npm: npmLockfile, yarn: yarnLockfile, bun: bunLockfile }[manager](document);
}

const PARSERS: Record<ManagerName, (text: string) => unknown> = {
  npm: JSON.parse,
  // pnpm may put a document about its own version first.
  pnpm: (text) => parseSyml(text.split(/^---\r?\n/m).at(-1) ?? ''),
  yarn: parseSyml,
  bun(text) {
    const errors: ParseError[] = [];
    const document: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
    if (errors[0])
      throw new Error(`${printParseErrorCode(errors[0].error)} at ${errors[0].offset}`);
    return document;
  },
};

function parse(path: string, manager: ManagerName): Document {
  const text = readTextIfExists(path) ?? '';
  try {
    if (/^<{7} /m.test(text)) throw new Error('it has a merge conflict');
    const document = PARSERS[manager](text);
    if (!isDocument(document)) throw new Error('it does not hold an object');
    return document;
  } catch (error) {
    throw new UserError(
      `${path} can't be read (${reasonOf(error)}). Restore it from version control, or run "${manager} install".`,
    );
  }
}
