// Takes a copy of examples/app off verror a step at a time, and fails if its output ever changes.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaSync } from 'execa';

const CAUSEWAY = fileURLToPath(new URL('../packages/cli/bin/causeway.js', import.meta.url));
const STEPS = {
  "Keep verror's API without its dependencies": 'swap',
  'Let every reader take both kinds of error': 'migrate --to native --readers-only --write',
  'Give one file a standard cause': 'migrate store.js --to native --write',
  'See how far you are': 'status --max 1',
  'Move the other file': 'migrate index.js --to native --write',
  'Delete the library': 'migrate --to local --write',
};

const cwd = mkdtempSync(join(tmpdir(), 'causeway-example-'));
const runApp = () => execaSync(process.execPath, ['index.js'], { cwd }).stdout;

try {
  cpSync(new URL('app', import.meta.url), cwd, { recursive: true });
  execaSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd });
  const expected = runApp();
  console.log(`\n=== The app, on the original verror\n\n${expected}`);

  for (const [wish, command] of Object.entries(STEPS)) {
    console.log(`\n=== ${wish}: causeway ${command}\n`);
    execaSync(process.execPath, [CAUSEWAY, ...command.split(' ')], { cwd, stdio: 'inherit' });
    const output = runApp();
    console.log(
      output === expected ? '\nThe output is the same.' : `\n${output}\n\nTHE OUTPUT DIFFERS.`,
    );
    if (output !== expected) process.exitCode = 1;
  }
} finally {
  rmSync(cwd, { recursive: true });
}
