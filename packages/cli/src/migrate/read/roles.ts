// What a file is for, going by its place in its package.
import ignore from 'ignore';
import { stringsOf } from '../../project/documents';
import { relativePath } from '../../project/files';
import type { Workspace } from '../../project/project';

export const TEST_FILE = /[._-](?:test|spec)\.[cm]?[jt]sx?$/;
export const TEST_FOLDER = /^(?:tests?|specs?|e2e|features|cypress|__\w+__)$/;
export const SOURCE_FOLDER = /^(?:src|source|lib)$/;
const TOOL_FOLDER = /^(?:examples?|scripts|tools|bench(?:marks?)?|docs)$/;

export function isTest({ folder }: Workspace, path: string): boolean {
  const steps = relativePath(folder, path).split('/');
  // `src/features` is no folder of Cucumber's.
  const isTestFolder = (step: string, at: number): boolean =>
    TEST_FOLDER.test(step) && (at === 0 || step !== 'features');
  return TEST_FILE.test(path) || steps.slice(0, -1).some(isTestFolder);
}

/** Whether it configures a tool, as .eslintrc.js does. Such a file never sees the program's errors. */
export function isSettings(path: string): boolean {
  return /[\\/](?:\.[\w-]+rc|(?:eslint|xo|prettier|oxlint|knip|webpack|rollup|tsup|vite|babel)\.config)\.\w+$/.test(
    path,
  );
}

/** Whether it is a test, a script or a tool's settings, which the package's users never run. */
export function isForDevelopment(own: Workspace, path: string): boolean {
  const [top = ''] = relativePath(own.folder, path).split('/');
  return isTest(own, path) || TOOL_FOLDER.test(top) || /\.config\.\w+$/.test(top);
}

/** Whether the package has a `files` list that takes this file in as it is. */
export function isListedInFiles({ folder, manifest }: Workspace, path: string): boolean {
  const globs = stringsOf(manifest.files).map((glob) => glob.replace(/^\.\//, '/'));
  return ignore().add(globs).ignores(relativePath(folder, path));
}
