// Builds the packages, then the root. A script, because an npm script has no portable way to turn
// turbo's telemetry off.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const writesManifests = process.argv.includes('--write-manifests');
if (writesManifests) process.env.WRITE_MANIFESTS = '1';

/**
 * @param {string} tool
 * @param {string[]} args
 */
function run(tool, args) {
  const program = fileURLToPath(import.meta.resolve(tool));
  const { status } = spawnSync(process.execPath, [program, ...args], {
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_MESSAGE_DISABLED: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}

run('turbo/bin/turbo', ['run', 'build', ...(writesManifests ? ['--force'] : [])]);
run('tsx/cli', ['tooling/root.ts']);
