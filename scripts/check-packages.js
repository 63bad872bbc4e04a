// Runs publint and are-the-types-wrong on the tarball of every package.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const cwd = mkdtempSync(join(tmpdir(), 'causeway-'));
try {
  const env = { ...process.env, npm_config_pack_destination: cwd };
  execSync('npm pack --workspaces --silent', { env, stdio: ['ignore', 'ignore', 'inherit'] });
  for (const tarball of readdirSync(cwd)) {
    execSync(`publint run ${tarball} --strict`, { cwd, encoding: 'utf8' });
    execSync(`attw ${tarball} --profile strict --no-definitely-typed`, { cwd, encoding: 'utf8' });
    console.log(`${tarball}: publint and are-the-types-wrong find nothing`);
  }
} catch (error) {
  console.error(/** @type {{ stdout?: string }} */ (error).stdout ?? error);
  process.exitCode = 1;
} finally {
  rmSync(cwd, { recursive: true });
}
