// The class that `migrate --to local` writes, for the processes that measure it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BIN } from './bin.js';

const FOLDER = fileURLToPath(new URL('../node_modules/.cache/causeway-bench/', import.meta.url));

export const LOCAL_MODULE = `${FOLDER}errors.js`;

export function writeLocalModule() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}package.json`, '{}');
  // A library that is handed to unknown code gets every part.
  writeFileSync(`${FOLDER}main.js`, "use(require('verror'));");
  const args = [BIN, 'migrate', '--to', 'local', '--write'];
  execFileSync(process.execPath, args, { cwd: FOLDER, stdio: 'ignore' });
}
