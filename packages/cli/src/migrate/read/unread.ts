// What the codemod did not read may still import a library.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInside } from '../../project/files';
import { specifiersIn } from '../../project/imports';
import { listFiles } from '../../project/source-files';
import { libraryModuleOf } from './library-module';
import type { ProjectFiles } from './project-files';

const MAX_BYTES = 1024 * 1024;
// No program loads a library from one of these.
const PROSE_OR_DATA =
  /\.(?:md|markdown|txt|rst|adoc|json|ya?ml|lock|log|map|snap|patch|diff|tgz|zip|png|jpe?g|gif|svg)$|[\\/](?:README|CHANGE\w+|LICEN[CS]E)$|[\\/](?:node_modules|\.yarn)[\\/]/i;

export interface Unread {
  path: string;
  /** The libraries that it seems to import. Missing if there is no telling. */
  libraries: string[] | undefined;
}

/** The files that were skipped, those of a kind that is not read, and the packages that git hides. */
export function findUnread(project: ProjectFiles): Unread[] {
  const { root, remarks, git, texts, workspaces } = project;
  const skipped = new Map(remarks.skipped.map(({ path, text }) => [path, text]));
  const listed = listFiles(root, /./, () => undefined).filter(
    (path) => !texts.has(path) && !PROSE_OR_DATA.test(path),
  );
  const ignored = git.ignoredAmong(listed);
  const others = [...listed.filter((path) => !ignored.has(path)), ...git.trackedAndIgnored()]
    .filter((path) => !skipped.has(path) && !PROSE_OR_DATA.test(path))
    .map((path): [string, string] => [path, smallTextOf(path)]);

  const hidden = git.ignoredAmong(workspaces.map(({ folder }) => join(folder, 'package.json')));
  const packages = workspaces
    .filter(({ folder }) => hidden.has(join(folder, 'package.json')) || !isInside(root, folder))
    .map(({ folder }) => ({ path: folder, libraries: undefined }));
  const files = [...skipped, ...others].map(([path, text]) => ({
    path,
    libraries: text === undefined ? undefined : librariesIn(text),
  }));
  return [...files, ...packages].filter(({ libraries }) => libraries?.length !== 0);
}

export function mayImport({ libraries }: Unread, name: string): boolean {
  return libraries?.includes(name) ?? true;
}

function librariesIn(text: string): string[] {
  return specifiersIn(text).flatMap((specifier) => libraryModuleOf(specifier)?.library.name ?? []);
}

function smallTextOf(path: string): string {
  try {
    return statSync(path).size <= MAX_BYTES ? readFileSync(path, 'latin1') : '';
  } catch {
    // git may track a file that has been deleted.
    return '';
  }
}
