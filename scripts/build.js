// Builds the packages, then the root. A script, because an npm script has no portable way to turn
// turbo's telemetry off. Its arguments go to each build.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const flags = process.argv.slice(2);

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

run('turbo/bin/turbo', ['run', 'build', ...(flags.length > 0 ? ['--force', '--', ...flags] : [])]);
run('tsx/cli', ['tooling/root.ts', ...flags]);
