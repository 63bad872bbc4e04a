// The settings of the project's other tools. Many are code, so they are searched and never run.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import semver from 'semver';
import { ancestorsOf, isInside, readTextIfExists } from '../../project/files';
import type { ProjectFiles } from './project-files';
import { declaredWithRanges, versionOf } from './installed';

const SETTINGS_FILE =
  /^(?:\.[\w-]+rc(?:\.\w+)?|.+\.config\.[\w.]+|(?:package|project|deno|biome|tslint)\.jsonc?|Makefile)$/;
// A tool's flags may stand only in the file of a task runner or of CI.
const TASK_FILE = /^(?:moon|Taskfile|\.travis|\.gitlab-ci)\.ya?ml$/;
const TASK_FOLDERS = ['.github/workflows', '.circleci', '.moon', '.moon/tasks'];

/** The settings that can apply to a file, by path and nearest first. */
export function settingsFor({ root }: ProjectFiles, file: string): Map<string, string> {
  const paths = [...ancestorsOf(dirname(file))]
    .filter((folder) => isInside(root, folder))
    .flatMap((folder) =>
      filesIn(folder)
        .filter((name) => SETTINGS_FILE.test(name) || TASK_FILE.test(name))
        .map((name) => join(folder, name)),
    );
  const tasks = TASK_FOLDERS.flatMap((folder) =>
    filesIn(join(root, folder))
      .filter((name) => /\.ya?ml$/.test(name))
      .map((name) => join(root, folder, name)),
  );
  return new Map([...paths, ...tasks].map((path) => [path, readTextIfExists(path) ?? '']));
}

/** The packages that the file's own package, or the root, lists as dependencies. */
export function declaredFor(project: ProjectFiles, file: string): string[] {
  return declaredWithRanges(project, file).map(([name]) => name);
}

/** The major version of a tool: the one that is installed, or else the one that a manifest asks for. */
export function majorOf(project: ProjectFiles, file: string, tool: string): number | undefined {
  return semver.coerce(versionOf(project, file, tool))?.major;
}

function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  } catch {
    // `--local` may name a folder that doesn't exist yet.
    return [];
  }
}
