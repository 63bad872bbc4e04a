// Runs publint and are-the-types-wrong on the tarball of every package.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * are-the-types-wrong skips what a pattern exports, so it is told of each subpath.
 * @param {{ path: string }[]} files
 */
function subpathsAmong(files) {
  return files
    .map(({ path }) => path)
    .filter((path) => path.endsWith('.js') && !/^(?:dist|bin)\//.test(path))
    .map((path) => `./${path.replace(/\.js$/, '')}`);
}

const cwd = mkdtempSync(join(tmpdir(), 'causeway-'));
try {
  const env = { ...process.env, npm_config_pack_destination: cwd };
  const packed = execSync('npm pack --workspaces --json', { env, encoding: 'utf8' });
  for (const { filename: tarball, files } of JSON.parse(packed)) {
    const subpaths = subpathsAmong(files).map((path) => ` --include-entrypoints ${path}`);
    execSync(`publint run ${tarball} --strict`, { cwd, encoding: 'utf8' });
    execSync(`attw ${tarball} --profile strict --no-definitely-typed${subpaths.join('')}`, {
      cwd,
      encoding: 'utf8',
    });
    console.log(`${tarball}: publint and are-the-types-wrong find nothing`);
  }
} catch (error) {
  console.error(/** @type {{ stdout?: string }} */ (error).stdout ?? error);
  process.exitCode = 1;
} finally {
  rmSync(cwd, { recursive: true });
}
