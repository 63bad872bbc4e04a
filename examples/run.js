// Takes a copy of examples/app down each route, and fails if its output ever changes.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaSync } from 'execa';

const CAUSEWAY = fileURLToPath(new URL('../packages/cli/bin/causeway.js', import.meta.url));
const STEPS = {
  "Keep verror's API without its dependencies": ['swap'],
  'Have a standard cause': ['migrate', '--to', 'native', '--write'],
  'Delete the library': ['migrate', '--to', 'local', '--write'],
};

const cwd = mkdtempSync(join(tmpdir(), 'causeway-example-'));
const runApp = () => execaSync(process.execPath, ['index.js'], { cwd }).stdout;

try {
  cpSync(new URL('app', import.meta.url), cwd, { recursive: true });
  execaSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd });
  const expected = runApp();
  console.log(`\n=== The app, on the original verror\n\n${expected}`);

  for (const [wish, args] of Object.entries(STEPS)) {
    console.log(`\n=== ${wish}: causeway ${args.join(' ')}\n`);
    execaSync(process.execPath, [CAUSEWAY, ...args], { cwd, stdio: 'inherit' });
    const output = runApp();
    console.log(
      output === expected ? '\nThe output is the same.' : `\n${output}\n\nTHE OUTPUT DIFFERS.`,
    );
    if (output !== expected) process.exitCode = 1;
  }
} finally {
  rmSync(cwd, { recursive: true });
}
