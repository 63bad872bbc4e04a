import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { REPOSITORY, tryRun } from '../../../test/kit/project';

export const BIN = join(REPOSITORY, 'packages/cli/bin/causeway.js');

export function causeway(cwd, args, env = {}) {
  return tryRun(cwd, [process.execPath, BIN, ...args], { env });
}

/** The system then cuts each write short at that size, as it does on a disk that is nearly full. */
export function causewayWithFileLimit(cwd, args, kilobytes, env = {}) {
  const limited = ['bash', '-c', `ulimit -f ${kilobytes} && exec "$@"`, 'bash'];
  return tryRun(cwd, [...limited, process.execPath, BIN, ...args], { env });
}

/** The bytes of every file outside node_modules and the package managers' own folders. */
export function snapshot(folder) {
  const files = {};
  const folders = [folder];
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      const path = join(current, entry.name);
      if (entry.isFile()) files[relative(folder, path)] = readFileSync(path, 'latin1');
      else if (entry.isDirectory() && !['node_modules', '.yarn', '.git'].includes(entry.name))
        folders.push(path);
    }
  }
  return files;
}

/** The files of an installed tree, from `{ 'a/node_modules/b': ['1.0.0', dependencies] }`. */
export function installed(tree) {
  return Object.fromEntries(
    Object.entries(tree).map(([path, [version, dependencies, rest]]) => [
      `node_modules/${path}/package.json`,
      { name: path.split('node_modules/').at(-1), version, dependencies, ...rest },
    ]),
  );
}
