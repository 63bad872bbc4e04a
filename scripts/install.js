// Runs `npm ci` in the given folder, with any further flags, unless its install already matches its lockfile.
// Plain JavaScript with no imports from npm, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder = '.', ...flags] = process.argv.slice(2);
const stamp = join(folder, 'node_modules', '.lockfile-hash');
const hash = createHash('sha256')
  .update(readFileSync(join(folder, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  const command = ['npm ci --include=dev --no-audit --no-fund', ...flags].join(' ');
  execSync(command, { cwd: folder, stdio: 'inherit' });
  writeFileSync(stamp, hash);
}
