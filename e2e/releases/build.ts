// The packages of a released commit, built from the repository's history.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, REPOSITORY, run, tryRun } from '../../test/kit/project';
import { tool } from '../tools';

export const RELEASES = {
  '0.1.0': '7c8d9db',
  '0.2.0': 'ff91221',
  '0.3.0': '4987f55',
  '0.4.0': 'f6a8ed0',
};

/** A folder with the commit's files under `path`. */
export function checkOut(commit, path = '.') {
  if (tryRun(REPOSITORY, ['git', 'cat-file', '-e', `${commit}^{commit}`]).status !== 0) {
    throw new Error(
      `This test builds the release at ${commit}, which this clone does not have. If the clone is shallow, run "git fetch --unshallow".`,
    );
  }
  const folder = createProject();
  run(REPOSITORY, [
    'git',
    'archive',
    '--output',
    join(folder, 'files.tar'),
    `${commit}:${path === '.' ? '' : path}`,
  ]);
  run(folder, ['tar', '-xf', 'files.tar']);
  rmSync(join(folder, 'files.tar'));
  return folder;
}

/** The path of each tarball, by package name. A commit never changes, so they are kept between runs. */
export function packedAt(commit) {
  const cache = tool(`.cache/releases/${commit}`);
  if (!existsSync(cache)) {
    const [folder, partial] = [checkOut(commit), `${cache}.${process.pid}`];
    mkdirSync(partial, { recursive: true });
    run(folder, ['npm', 'ci', '--ignore-scripts']);
    run(folder, ['npm', 'run', 'build']);
    run(folder, ['npm', 'pack', '--workspaces', '--pack-destination', partial]);
    // Another test file may have built it meanwhile.
    if (existsSync(cache)) rmSync(partial, { recursive: true });
    else renameSync(partial, cache);
  }
  return Object.fromEntries(
    readdirSync(cache).map((file) => [
      file.replace(/-[\d.]+tgz$/, '').replace('causeway-', '@causeway/'),
      join(cache, file),
    ]),
  );
}

/** The path of the commit's `causeway` command, installed in a new folder. */
export function cliAt(commit) {
  const dependencies = Object.fromEntries(
    Object.entries(packedAt(commit)).map(([name, path]) => [name, `file:${path}`]),
  );
  const home = createProject({ 'package.json': { dependencies } });
  run(home, ['npm', 'install']);
  return join(home, 'node_modules/@causeway/cli/bin/causeway.js');
}
